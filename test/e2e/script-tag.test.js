import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { demoMarkup } from '../support/demo-markup.js';
import {
  axeViolations,
  input,
  launch,
  openTab,
  pageOf,
  press,
  read,
  SCRIPT,
  serveRoutes,
  settled,
  turn,
} from '../support/site.js';

const FORM = `<h1>Apply</h1>${demoMarkup('job-history')}`;

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

async function open(test, html, more, headers) {
  const { origin, posts } = await serveRoutes(test, { '/': html, ...more }, headers);
  const page = await openTab(test, browser);
  await page.goto(origin);
  await settled(page);
  return { page, posts };
}

/** The parser stops in the middle of a field, with the script already run. */
async function inTwoParts(response) {
  const html = pageOf(FORM);
  const cut = html.indexOf('<option value="F"');
  response.writeHead(200, { 'content-type': 'text/html' }).write(html.slice(0, cut));
  await pause(300);
  response.end(html.slice(cut));
}

for (const [where, html] of Object.entries({
  'in <head>': pageOf(FORM),
  deferred: pageOf(FORM, SCRIPT.replace('src', 'defer src')),
  'after the form': pageOf(FORM + SCRIPT, ''),
  twice: pageOf(FORM + SCRIPT),
  'in the <head> of a page that arrives in parts': inTwoParts,
})) {
  it(`the form works with the script ${where}`, async (test) => {
    const { page, posts } = await open(test, html);
    const { keyboard } = page;
    const tabAndType = (text) => keyboard.press('Tab').then(() => keyboard.type(text));
    await press(page, 'Next');
    await page.waitForSelector('.hf-summary:focus');
    assert.deepEqual(await axeViolations(page), []);
    await keyboard.press('Tab');
    await keyboard.press('Enter');
    await page.waitForSelector('input:focus');
    await keyboard.type('Ana');
    await tabAndType('Lee');
    await keyboard.press('Enter');
    await page.waitForSelector('hf-page[name=second] h2:focus');
    await tabAndType('1 Quay & Co');
    await tabAndType('F');
    await turn(page, 'Next', 'third');

    const groupShows = () => page.$eval('hf-group', (group) => group.checkVisibility());
    assert.equal(await groupShows(), false);
    await page.click(input('third_occupation'));
    await keyboard.type('P');
    assert.equal(await groupShows(), true);
    await page.type(input('third_employment_history_history'), 'Never sent');
    await page.click(input('third_occupation'));
    await keyboard.press('Backspace');
    assert.equal(await groupShows(), false);

    await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
    assert.deepEqual(
      posts.map(({ path, body }) => [path, String(body)]),
      [
        [
          '/apply',
          'first_first_name=Ana&first_last_name=Lee&second_address=1+Quay+%26+Co&second_gender=F&third_occupation=',
        ],
      ],
    );
    assert.deepEqual(page.noise, []);
  });
}

it('Enter does not turn the page while an input method is composing', async (test) => {
  const { page } = await open(test, pageOf(FORM));
  const session = await page.createCDPSession();
  await page.type(input('first_first_name'), 'A');
  await page.focus(input('first_last_name'));
  await session.send('Input.imeSetComposition', { text: 'やま', selectionStart: 2, selectionEnd: 2 });
  await page.keyboard.press('Enter');
  await settled(page);
  assert.equal(await read(page, 'page'), 'first');
  await session.send('Input.insertText', { text: '山' });
  await page.keyboard.press('Enter');
  await settled(page);
  assert.deepEqual([await read(page, 'page'), (await read(page, 'values')).first_last_name], ['second', '山']);
});

it('an edit in the middle of a value leaves the caret where it is', async (test) => {
  const { page } = await open(
    test,
    pageOf(
      '<hf-form><hf-text-field name="a" filters="uppercase squeeze" label="{a}" minlength="9"></hf-text-field></hf-form>',
    ),
  );
  await page.type(input('a'), 'ad');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.hf-summary:focus');
  await page.click(input('a'));
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('b  c');
  assert.deepEqual(await page.$eval(input('a'), ({ value, selectionStart }) => [value, selectionStart]), ['ab  cd', 5]);
  assert.deepEqual(await read(page, 'values'), { a: 'AB CD' });
});

it('a tap on Next is not lost to an error that appears', async (test) => {
  const { page } = await open(
    test,
    pageOf(
      `<hf-form><hf-text-field name="a" minlength="5" minlength-message="${'Too short. '.repeat(40)}"></hf-text-field></hf-form>`,
    ),
  );
  await page.setViewport({ width: 360, height: 700, hasTouch: true });
  await page.waitForSelector('input');
  await page.type(input('a'), 'x');
  await page.tap('button');
  assert.ok(await page.waitForSelector('.hf-summary:focus'));
});

it('a double click on Next does not also submit', async (test) => {
  const { page, posts } = await open(
    test,
    pageOf(
      '<hf-form action="/apply"><hf-page name="a"></hf-page><hf-page name="b"></hf-page></hf-form>',
      `${SCRIPT}<style>.hf-back{order:2}</style>`,
    ),
  );
  await page.click('button', { count: 2 });
  await pause(200);
  assert.deepEqual([await read(page, 'page'), posts], ['b', []]);
});

it('a page in a legacy encoding still reads well and posts UTF-8', async (test) => {
  const { page, posts } = await open(
    test,
    pageOf(
      '<hf-form action="/apply"><hf-select-field name="s" options="x"></hf-select-field><hf-text-field name="a"></hf-text-field></hf-form>',
    ).replace('utf-8', 'windows-1252'),
  );
  assert.equal(await page.$eval('select option', (option) => option.text), 'Choose…');
  await page.type(input('a'), 'é');
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.equal(String(posts[0].body), 's=&a=%C3%A9');
});

it('every element works under a strict content security policy with Trusted Types', async (test) => {
  const policy = {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html",
  };
  const watcher = "addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective))";
  const { page } = await open(
    test,
    pageOf(demoMarkup('application'), `<script src="/watch.js"></script>${SCRIPT}${SCRIPT}`),
    { '/watch.js': watcher },
    policy,
  );
  for (const name of ['you', 'home', 'money', 'papers', 'check']) {
    await page.$eval('hf-form', (form, to) => Object.assign(form, { page: to }).validate(), name);
    await settled(page);
  }
  assert.equal(await page.$eval('.hf-primary', (button) => getComputedStyle(button).minHeight), '44px');
  assert.deepEqual(page.noise, []);
});

it('a language file works before the script and after it', async (test) => {
  const locale = (lang) => `<script src="/locales/${lang}.min.js"></script>`;
  const { page } = await open(
    test,
    pageOf('<hf-form lang="de"></hf-form><hf-form lang="ja"></hf-form>', locale('de') + SCRIPT + locale('ja')),
  );
  const [german, japanese] = await page.$$eval('button', (buttons) =>
    buttons.map((button) => button.textContent.trim()),
  );
  assert.match(german, /senden/i);
  assert.match(japanese, /送信/);
});
