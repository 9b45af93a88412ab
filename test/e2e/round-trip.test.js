import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import fc from 'fast-check';
import { loadForm } from 'hungryform/server';
import { input, launch, openTab, pageOf, press, serveRoutes, settled } from '../support/site.js';

const pick = fc.constantFrom;
const maybe = (...attributes) => fc.subarray(attributes).map((chosen) => chosen.join(' '));
const OPTIONS =
  '<option>x</option><option dependency="key">y</option><option value="a &amp; b" exclusive>z</option><option disabled-if="not key">w</option>';

const FIELDS = [
  ['text-field', maybe('value="d"', 'maxlength="4"', 'filters="trim uppercase"', 'readonly')],
  ['text-field', maybe('type="email"', 'disabled')],
  ['text-area', maybe('value="d"', 'maxlength="4"', 'filters="squeeze"')],
  ['number-field', maybe('value="1.234"', 'min="1"', 'max="2000"', 'filters="clamp"')],
  ['date-field', maybe('value="2020-01-01"', 'max="today"')],
  ['number-field', maybe('currency="EUR"', 'unit="kg"', 'max="amount * 1000"', 'filters="clamp"')],
  ['date-field', maybe('value="2020-01-01"', 'min="today() - floor(amount)"').map((more) => `parts ${more}`)],
  ['select-field', pick('options-from="towns"', 'options-from="countries"')],
  [
    'hidden-field',
    pick('expression="mod(amount, 7)"', `expression="concat(key, '-', weekday(add(today(), 1, 'months')))"`),
  ],
  [
    'output',
    pick(
      'expression="any(list, n gt amount)"',
      'expression="all(list, row() lt 2)"',
      'expression="coalesce(`amount`, abs(-1))"',
    ),
  ],
  ['select-field', maybe('value="x"'), OPTIONS],
  ['select-field', maybe('value="x,y"', 'max-count="2"').map((more) => `multiple ${more}`), OPTIONS],
  ['radio-group', maybe('value="y"', 'clearable'), OPTIONS],
  ['checkbox-group', maybe('value="x,y"', 'readonly'), OPTIONS],
  ['checkbox-field', maybe('checked'), '<b slot="label">For {amount}</b>'],
  ['file-field', maybe('multiple', 'max-size="3B"')],
  ['hidden-field', maybe('value="h"')],
  ['field', maybe('value="d"'), '<input>'],
  ['output', pick('expression="amount * 2"', 'expression="count(key)"')],
];

// Each piece is a function of the name that it gets, and of whether it is in a repeat.
const condition = pick(
  '',
  '',
  'dependency="key"',
  'dependency="not key"',
  'dependency="amount gt 1.3"',
  'disabled-if="not key"',
);
const fieldPiece = fc
  .tuple(
    fc.oneof(...FIELDS.map(([tag, own, inner = '']) => own.map((attributes) => [tag, attributes, inner]))),
    condition,
    pick('', '', '', 'required'),
    fc.boolean(),
  )
  .map(
    ([[tag, attributes, inner], dependency, required, renamed]) =>
      (name, inRepeat) =>
        `<hf-${tag} name="${name}" ${attributes} ${dependency} ${required} ${renamed && !inRepeat ? `submit-as="KEY-${name}[]"` : ''}>${inner}</hf-${tag}>`,
  );
const joined = (pieces, name, inRepeat) =>
  pieces.map((piece, index) => piece(`${name}${'abcdef'[index]}`, inRepeat)).join('');
const { piece } = fc.letrec((tie) => ({
  piece: fc.oneof({ maxDepth: 2 }, { weight: 3, arbitrary: fieldPiece }, tie('container')),
  container: fc
    .tuple(
      pick(
        ['group', ''],
        ['group', 'min-filled="1"'],
        ['repeat', 'min="0"'],
        ['repeat', 'max="3"'],
        ['repeat', 'count="count(key, amount)"'],
      ),
      condition,
      fc.array(tie('piece'), { minLength: 1, maxLength: 3 }),
    )
    .map(
      ([[tag, own], dependency, pieces]) =>
        (name, inRepeat) =>
          `<hf-${tag} name="${name}" ${own} ${dependency}>${joined(pieces, name, inRepeat || tag === 'repeat')}</hf-${tag}>`,
    ),
}));
const forms = fc
  .tuple(pick('en', 'de'), pick('', 'html', 'brackets'), fc.array(piece, { minLength: 3, maxLength: 6, size: 'max' }))
  .map(
    ([
      lang,
      style,
      pieces,
    ]) => `<hf-form lang="${lang}" post-style="${style}" action="/post" ajax params='{"towns":["p","q"]}'><hf-checkbox-field name="key" checked></hf-checkbox-field>
    <hf-number-field name="amount"></hf-number-field><hf-repeat name="list" min="0"><hf-number-field name="n"></hf-number-field></hf-repeat>${joined(pieces, 'f', false)}</hf-form>`,
  );

/** Runs in the browser: acts on the controls, sends, and says what the form made of it. */
async function fillAndSend(markup, steps) {
  document.querySelector('main').innerHTML = markup;
  const form = document.querySelector('hf-form');
  const TEXTS = [
    '',
    ' ',
    '1.234',
    '1,5',
    ' a  b ',
    'a@b.c',
    'é\n😀',
    '1.234,5',
    '&=+%',
    '€2',
    '3',
    '2020',
    '03/04/2021',
  ];
  for (const [which, how] of steps) {
    await form.updateComplete;
    const usable = [...form.querySelectorAll('input,select,textarea,.hf-add,.hf-remove,.hf-clear')].filter(
      (each) => each.checkVisibility() && !each.disabled,
    );
    const control = usable[which % usable.length];
    if (/^(button|checkbox|radio)$/.test(control.type)) {
      control.click();
      continue;
    }
    if (control.options)
      for (const option of control.options)
        option.selected = control.multiple ? (how >> option.index) % 2 : option.index === how % control.length;
    else if (control.type === 'date') control.value = ['', '2021-02-03', '2999-01-01'][how % 3];
    else if (control.type === 'file') {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['x'.repeat(how % 6)], `é${how}.txt`));
      control.files = transfer.files;
    } else control.value = TEXTS[how % TEXTS.length];
    control.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const wasSent = await form.submit();
  if (!wasSent) {
    // The form holds an invalid post back, so it is sent past the checks.
    const data = new FormData(form.querySelector('form'));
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
  const { origin, posts } = await serveRoutes(test, { '/': pageOf('') });
  const page = await openTab(test, browser);
  await page.goto(origin);
  const verdicts = [];
  await fc.assert(
    fc.asyncProperty(
      forms,
      fc.array(fc.tuple(fc.nat(999), fc.nat(99)), { maxLength: 25, size: 'max' }),
      async (markup, steps) => {
        const inBrowser = await page.evaluate(fillAndSend, markup, steps);
        const { valid, errors, values, unknown } = await loadForm(markup).validate(asRequest(posts.at(-1)));
        assert.deepEqual({ valid, errors, values: asJson(values), unknown }, { ...inBrowser, unknown: [] }, markup);
        verdicts.push(valid);
      },
    ),
    { seed: 8, numRuns: 400 },
  );
  assert.ok([true, false].every((verdict) => verdicts.filter((each) => each === verdict).length > 30));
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
