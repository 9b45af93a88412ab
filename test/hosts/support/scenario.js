// What every app in apps/ must do. Each has the same form, and `window.app` to get and set its state.
import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { input, press, read } from '../../support/site.js';
import { eventually, retype } from './page.js';

const STARTING = {
  text: 'Ana',
  area: 'Hi',
  hidden: 'h1',
  amount: 2,
  date: '2024-03-27',
  size: 'M',
  tints: ['red'],
  pet: 'Cat',
  days: ['Fri'],
  agree: true,
  files: [],
  own: 'mine',
};
const EMPTY = {
  text: '',
  area: '',
  hidden: '',
  amount: null,
  date: null,
  size: null,
  tints: [],
  pet: null,
  days: [],
  agree: false,
  files: [],
  own: '',
};

export const STATE = { answers: STARTING, sizes: ['S'], extras: ['one', 'two'], hasNote: false, errors: {} };

/** What the controls show, by name. */
function shownIn(form) {
  const shown = {};
  for (const control of form.querySelectorAll(':is(input,select,textarea)[name]:not([type=hidden])')) {
    const { name, type, checked, value, selectedOptions } = control;
    const texts = selectedOptions
      ? [...selectedOptions].map((option) => option.value)
      : /radio|checkbox/.test(type) && !checked
        ? []
        : [value];
    shown[name] = [shown[name], ...texts].filter(Boolean).join();
  }
  return shown;
}

export async function runScenario(page) {
  const set = (patch) =>
    page.evaluate(async (given) => {
      // A framework that has yet to see the last change would take a return to the value before it for none.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      window.app.set(given);
    }, patch);
  const includes = (get, expected) =>
    eventually(async () => {
      const actual = await get();
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);
    });
  const shows = (expected) => includes(() => page.$eval('hf-form', shownIn), expected);
  const holds = (expected) => includes(() => read(page, 'values'), expected);
  const modelHolds = (expected) =>
    includes(
      () =>
        page.evaluate(() =>
          JSON.parse(
            JSON.stringify(window.app.get().answers, (_, value) => (value instanceof File ? value.name : value)),
          ),
        ),
      expected,
    );
  const choose = (name, value) => page.click(`${input(name)}[value="${value}"]`);
  const extras = () => page.$$eval('[name=extra] input', (all) => all.map(({ name, value }) => `${name}=${value}`));

  // Values in, one of them before its option.
  await shows({
    text: 'Ana',
    area: 'Hi',
    amount: '2',
    date: '2024-03-27',
    size: '',
    tints: 'red',
    pet: 'Cat',
    days: 'Fri',
    agree: '1',
    own: 'mine',
  });
  await set({ sizes: ['S', 'M', 'L'] });
  await shows({ size: 'M' });
  await holds({ ...STARTING, total: 4 });
  await modelHolds(STARTING);

  // Values out. The number is typed by way of "1." and "1.50", which no render may tidy.
  await retype(page, input('text'), 'Bo Li');
  await retype(page, input('area'), 'a\nb');
  await retype(page, input('amount'), '1.505');
  await page.type(input('date'), '01012025');
  await page.select(input('size'), 'L');
  await page.select(input('tints'), 'red', 'blue');
  await choose('pet', 'Dog');
  for (const day of ['Sat', 'Sun', 'Fri']) await choose('days', day);
  await page.click(input('agree'));
  await (await page.$(input('files'))).uploadFile(resolve('package.json'));
  await retype(page, input('own'), 'yours');
  await modelHolds({
    text: 'Bo Li',
    area: 'a\nb',
    hidden: 'h1',
    amount: 1.505,
    date: '2025-01-01',
    size: 'L',
    tints: ['red', 'blue'],
    pet: 'Dog',
    days: ['Sat', 'Sun'],
    agree: false,
    files: ['package.json'],
    own: 'yours',
  });
  await shows({ text: 'Bo Li', amount: '1.505', days: 'Sat,Sun', agree: '' });

  // Changes that no control tells of, and text that is no number yet.
  await press(page, 'Clear');
  await press(page, 'Remove package.json');
  await retype(page, input('amount'), '-');
  await modelHolds({ pet: null, files: [], amount: null });
  await shows({ amount: '-' });
  await page.keyboard.type('3');
  await modelHolds({ amount: -3 });

  await set({ answers: EMPTY });
  await holds(EMPTY);
  await set({ answers: STARTING });
  await holds(STARTING);
  await modelHolds(STARTING);

  // Fields added, reordered and removed.
  await page.type(input('extra_one'), '1');
  await page.type(input('extra_two'), '2');
  await set({ extras: ['three', 'two', 'one'] });
  await eventually(async () => assert.deepEqual(await extras(), ['extra_three=', 'extra_two=2', 'extra_one=1']));
  await set({ extras: ['one', 'three'] });
  await eventually(async () => assert.deepEqual(await extras(), ['extra_one=1', 'extra_three=']));

  // A repeat, whose blueprint the framework changes.
  await press(page, 'Add');
  await page.locator(input('rows_2_city')).fill('Oslo');
  await set({ hasNote: true });
  await page.locator(input('rows_2_note')).fill('North');
  await holds({ rows_1_city: '', rows_2_city: 'Oslo', rows_1_note: '', rows_2_note: 'North', extra_two: undefined });
  assert.equal(await page.$$eval('hf-row input', (all) => all.length), 4);
  await set({ hasNote: false });
  await holds({ rows_2_city: 'Oslo', rows_2_note: undefined });

  // The app answers a submission with a server's error.
  await press(page, 'Submit');
  await eventually(async () =>
    assert.match(await page.$eval('.hf-summary', ({ innerText }) => innerText), /Ana is taken/),
  );
  await page.type(input('text'), 'x');
  await eventually(async () => assert.deepEqual(await read(page, 'errors'), {}));
  await holds({ rows_2_city: 'Oslo', extra_one: '1', days: ['Fri'] });
  assert.deepEqual(page.noise, []);
}
