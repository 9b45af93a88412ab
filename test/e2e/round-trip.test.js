import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { inspect, isDeepStrictEqual } from 'node:util';
import { loadForm } from 'hungryform/server';
import { generate, scriptTags } from '../support/generator/generate.js';
import { LOCALE_SCRIPTS } from '../support/generator/locales.js';
import { randomFrom } from '../support/generator/random.js';
import { askedSeeds, isReplay, seedsFrom } from '../support/generator/seeds.js';
import { ODD_LINES, ODD_NUMBERS, ODD_TEXTS } from '../support/generator/typed-fields.js';
import { input, launch, openTab, pageOf, press, serveRoutes, settled } from '../support/site.js';

/** The page must stay, and keep nothing for the next form. */
const SETTINGS = { action: '/post', ajax: true, redirect: null, persist: null, history: null, errors: null };
const TEXTS = [...ODD_TEXTS, ...ODD_LINES, ...ODD_NUMBERS, '1,5', '3', '2020', '03/04/2021'];

/** Runs in the browser: acts on the controls, sends, and says what the form made of it. */
async function fillAndSend(markup, lang, steps, texts) {
  document.documentElement.lang = lang;
  document.querySelector('main').innerHTML = markup;
  const form = document.querySelector('hf-form');
  for (const [which, how] of steps) {
    // A page with no question on show is not a step.
    const asks = ({ _type, visible, elements }) => visible && (elements?.some(asks) ?? _type !== 'HiddenField');
    const pages = form.toJSON().pages.filter((page) => page.name && asks(page));
    if (how % 4 === 0 && pages.length > 0) form.page = pages[which % pages.length].name;
    await form.updateComplete;
    const usable = [...form.querySelectorAll('input,select,textarea,.hf-add,.hf-remove,.hf-clear,.hf-up')].filter(
      (each) => each.checkVisibility() && !each.matches(':disabled,[readonly]'),
    );
    const control = usable[which % usable.length];
    if (!control) continue;
    if (/^(button|checkbox|radio)$/.test(control.type)) {
      control.click();
      continue;
    }
    if (control.options)
      for (const option of control.options)
        option.selected = control.multiple ? (how >> option.index) % 2 : option.index === how % control.length;
    else if (control.type === 'date') control.value = ['', '2021-02-03', '2999-01-01'][how % 3];
    else if (/^(time|month|datetime-local)$/.test(control.type))
      control.valueAsNumber = how % 3 ? how * (control.type === 'month' ? 7 : 60_000) : NaN;
    else if (control.type === 'file') {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'.repeat(how % 6)], `é${how}.txt`));
      control.files = transfer.files;
    } else control.value = texts[how % texts.length];
    control.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const wasSent = await form.submit();
  if (!wasSent) {
    // The form holds an invalid post back, so it is sent past the checks.
    const data = new FormData(form.closest('form') ?? form.querySelector('form'));
    await fetch('/post', {
      method: 'POST',
      body: [...data.values()].some((value) => value instanceof File) ? data : new URLSearchParams(data),
    });
  }
  return {
    valid: wasSent,
    errors: form.errors,
    values: JSON.stringify(form.values, (_key, value) => (value instanceof File ? [value.name, value.size] : value)),
  };
}

const asJson = (values) =>
  JSON.stringify(values, (_key, value) => (value instanceof Blob ? [value.name, value.size] : value));
const asRequest = ({ type, body }) =>
  new Request('http://localhost/', { method: 'POST', headers: { 'content-type': type }, body });

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

it('what a browser sends, the server reads back to the same values and verdict', async (test) => {
  const scripts = scriptTags(['/hungryform.min.js', '/hungryform-extras.min.js', ...LOCALE_SCRIPTS]);
  const { origin, posts } = await serveRoutes(test, { '/': pageOf('', scripts) });
  const page = await openTab(test, browser);
  await page.goto(origin);
  const verdicts = [];
  const differences = [];
  for (const seed of askedSeeds ?? seedsFrom(1, 200)) {
    const form = generate(seed, SETTINGS);
    const { between } = randomFrom(-seed);
    const steps = Array.from({ length: between(0, 25) }, () => [between(0, 999), between(0, 99)]);
    const inBrowser = await page.evaluate(fillAndSend, form.markup, form.pageLang, steps, TEXTS);
    const { valid, errors, values, unknown } = await loadForm(form.page).validate(asRequest(posts.at(-1)));
    const onServer = { valid, errors, values: asJson(values), unknown };
    if (!isDeepStrictEqual(onServer, { ...inBrowser, unknown: [] }))
      differences.push(`SEED=${seed} ${form.page}\n${inspect({ inBrowser, onServer }, { maxStringLength: null })}`);
    verdicts.push(valid);
  }
  assert.equal(differences.length, 0, differences.join('\n\n'));
  assert.ok(isReplay || [true, false].every((verdict) => verdicts.filter((each) => each === verdict).length > 30));
  assert.deepEqual(page.noise, []);
});

it('an unticked default, an emptied choice and a removed last row survive a native post', async (test) => {
  const markup = `<hf-form action="/post" params='{"r_1_a":"start"}'><hf-checkbox-field name="box" checked></hf-checkbox-field>
    <hf-checkbox-group name="tags" options="x,y" value="x"></hf-checkbox-group><hf-repeat name="r" min="0"><hf-text-field name="a"></hf-text-field></hf-repeat></hf-form>`;
  const { origin, posts } = await serveRoutes(test, { '/': pageOf(markup) });
  const page = await openTab(test, browser);
  await page.goto(origin);
  await settled(page);
  for (const name of ['box', 'tags']) await page.click(input(name));
  await press(page, 'Remove');
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  const form = loadForm(markup);
  assert.deepEqual((await form.validate({})).values, { box: true, tags: ['x'], r_1_a: 'start' });
  assert.deepEqual((await form.validate(asRequest(posts[0]))).values, { box: false, tags: [] });
});

it('a read-only id stays with its own row when an earlier row is removed', async (test) => {
  const params = {
    r: [
      { id: 'A', n: 'first' },
      { id: 'B', n: 'second' },
      { id: 'C', n: 'third' },
    ],
  };
  const markup = `<hf-form action="/post" params='${JSON.stringify(params)}'><hf-repeat name="r">
    <hf-text-field name="id" readonly></hf-text-field><hf-text-field name="n"></hf-text-field></hf-repeat></hf-form>`;
  const { origin, posts } = await serveRoutes(test, { '/': pageOf(markup) });
  const page = await openTab(test, browser);
  await page.goto(origin);
  for (const label of ['Remove R 1', 'Remove R 2', 'Add another']) await press(page, label).then(() => settled(page));
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  const form = loadForm(markup);
  const { nested, unknown } = await form.validate(asRequest(posts[0]));
  assert.deepEqual(
    [nested.r, unknown],
    [
      [
        { id: 'B', n: 'second' },
        { id: '', n: '' },
      ],
      [],
    ],
  );
  // Whatever is posted, the ids are the server's own, each at most once and in their order.
  assert.deepEqual(
    (await form.validate('r-removed=2,2,9,x&r=3&r_3_id=A')).nested.r.map(({ id }) => id),
    ['A', 'C', ''],
  );
});
