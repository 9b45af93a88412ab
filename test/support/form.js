// What the browser tests share. They run the built bundle, which is what people get.
import { aTimeout, expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../dist/hungryform.min.js';

export { aTimeout, expect, waitUntil };
export const library = globalThis.HungryForm;

const original = { error: console.error, warn: console.warn };
let logged = [];

/** Takes what has been logged. Whatever a test leaves untaken fails it. */
export const takeLogs = () => logged.splice(0);

beforeEach(() => {
  logged = [];
  for (const level of ['error', 'warn']) console[level] = (message) => logged.push(`${level}: ${message}`);
});

afterEach(function () {
  Object.assign(console, original);
  const left = takeLogs().filter((line) => !line.includes('Lit is in dev mode'));
  if (left.length > 0) this.test.error(new Error(`"${this.currentTest.title}" logged:\n${left.join('\n')}`));
});

export async function settle(root = document) {
  await aTimeout(0);
  await Promise.all([...root.querySelectorAll('hf-form')].map((form) => form.updateComplete));
  await aTimeout(0);
}

/** Puts markup on the page and gives its first form. */
export async function mount(markup) {
  const container = await fixture('<main></main>');
  container.innerHTML = markup.includes('<hf-form') ? markup : `<hf-form>${markup}</hf-form>`;
  await settle();
  return container.querySelector('hf-form');
}

export const all = (root, selector) => [...root.querySelectorAll(selector)];
export const text = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
export const isShown = (element) => element.getClientRects().length > 0;
export const control = (form, name) => form.querySelector(`:is(input,select,textarea)[name="${name}"]`);
export const field = (form, fullName) =>
  all(form, '*').find(
    (element) =>
      element.fullName === fullName && !element.matches('hf-repeat > :not(hf-row), hf-repeat > :not(hf-row) *'),
  );
export const button = (root, label) =>
  all(root, 'button,a').find((each) => text(each).startsWith(label) && isShown(each));
export const summary = (form) => all(form, '.hf-summary li').map(text);
export const formOf = (form) => form.closest('form') ?? form.querySelector('form');
export const posted = (form) => [...new FormData(formOf(form))];

export function middleOf(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

let clicks = 0;

export async function click(element) {
  element.scrollIntoView({ block: 'center' });
  await nextFrame();
  const [x, y] = middleOf(element);
  // WebDriver makes a double click of two on one spot.
  await sendMouse({ type: 'click', position: [x + (clicks++ % 3) * 6 - 6, y] });
  await settle();
}

export async function doubleClick(element) {
  // Or the click before this would count as the first.
  await aTimeout(550);
  await executeServerCommand('double-click', middleOf(element));
  await aTimeout(100);
  await settle();
}

export async function press(...keys) {
  // Firefox's launcher has no name for the space bar.
  for (const key of keys) await sendKeys(key === 'Space' ? { type: ' ' } : { press: key });
  await settle();
}

export async function type(input, typed) {
  input.focus();
  // WebKit's launcher drops a key that is repeated within one command.
  for (const character of typed) await sendKeys({ type: character });
  await settle();
}

export async function retype(input, typed) {
  input.focus();
  input.select();
  await press('Backspace');
  if (typed) await type(input, typed);
}

/** For what no key can do, such as pasting or picking from a native dialog. */
export async function enter(input, value) {
  input[Array.isArray(value) ? 'files' : 'value'] = Array.isArray(value) ? fileList(value) : value;
  for (const name of ['input', 'change']) input.dispatchEvent(new Event(name, { bubbles: true }));
  await settle();
}

function fileList(files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}

export function record(target, ...types) {
  const events = [];
  for (const name of types) target.addEventListener(name, (event) => events.push({ type: name, ...event.detail }));
  return events;
}

/** The rule that each element in error fails, after checking the whole form. */
export async function failures(form) {
  const events = record(form, 'hf-invalid');
  await form.validate();
  await form.updateComplete;
  return Object.fromEntries(events.map(({ name, rule }) => [name, rule]));
}

/** An address on the test server, and what it has received. */
export function mailbox(reply = {}) {
  const id = Math.random().toString(36).slice(2);
  const received = async () => (await fetch(`/received/${id}`)).json();
  return {
    url: `/inbox/${id}?${new URLSearchParams(reply)}`,
    received,
    async first() {
      await waitUntil(async () => (await received()).length > 0, 'nothing was posted', { timeout: 5000 });
      return (await received())[0];
    },
  };
}

/** Sends the reply to a frame, so that the test page stays. */
export async function mountInPlace(markup) {
  const form = await mount(`${markup}<iframe name="reply" title="Reply"></iframe>`);
  formOf(form).setAttribute('target', 'reply');
  return form;
}

/** A page of its own, for what must not share a window with the other tests. Gives that window once it has loaded. */
export async function openFrame(html, reply) {
  const frame = await fixture('<iframe title="Page" width="600" height="500"></iframe>');
  await new Promise((onload) =>
    Object.assign(frame, { onload, src: mailbox({ html: `<!doctype html>${html}`, ...reply }).url }),
  );
  return frame.contentWindow;
}

export const SCRIPT = '<script src="/dist/hungryform.min.js"></script>';

/** Counts the renders of every element by its full name, while `act` runs. */
export async function rendersDuring(act) {
  const { prototype } = library.HfElement;
  const { update } = prototype;
  const rendered = [];
  prototype.update = function (changed) {
    rendered.push(this);
    update.call(this, changed);
  };
  try {
    await act();
    await settle();
  } finally {
    prototype.update = update;
  }
  return rendered.map((element) => element.fullName || element.localName);
}

export const JOB_HISTORY = `
  <hf-page name="first">
    <hf-text-field name="first_name" required></hf-text-field>
    <hf-text-field name="last_name" required></hf-text-field>
  </hf-page>
  <hf-page name="second">
    <hf-text-field name="address"></hf-text-field>
    <hf-select-field name="gender" required><option value="M">Male</option><option value="F">Female</option></hf-select-field>
  </hf-page>
  <hf-page name="third">
    <hf-text-field name="occupation"></hf-text-field>
    <hf-group name="employment_history" dependency='{"set": "third_occupation"}'>
      <p>Your jobs over the last five years</p>
      <hf-text-area name="history" value="Default value"></hf-text-area>
    </hf-group>
  </hf-page>`;

export const JOB_ANSWERS = { first_first_name: 'Ana', first_last_name: 'Lee', second_gender: 'F' };

/** What the form last told a screen reader. */
export const announced = (form) => text(form.querySelector(':scope > .hf-view > [aria-live] > :last-child'));
