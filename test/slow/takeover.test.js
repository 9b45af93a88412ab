import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { renderForm } from 'hungryform/render';
import { act, answerShown, openServed, textOf } from '../support/served.js';
import { input, launch, openTab, pageOf, read, serveRoutes, turn } from '../support/site.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const APPLICATION = readFileSync('demo/application.html', 'utf8');
const STRICT =
  "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-once'; img-src 'self'; form-action 'self'; connect-src 'self'";

/** Where each thing that a person sees is, and what the focused one holds. */
function picture() {
  const seen = [
    ...document.querySelectorAll(
      'hf-form :is(input,select,textarea,button,a,label,h2,li,output,.hf-hint,.hf-error), hf-form ~ *',
    ),
  ];
  const boxes = seen
    .filter((each) => each.checkVisibility() && each.getAttribute('aria-hidden') !== 'true')
    .map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      return [
        each.matches('input,select,textarea') ? [each.name, each.value, each.checked] : each.textContent.trim(),
        ...[x, y, width, height].map(Math.round),
      ].join(' ');
    });
  const { name, className, selectionStart, selectionEnd } = document.activeElement;
  return { boxes, focus: [name, className, selectionStart, selectionEnd], scrollY };
}

async function takeOverUnseen({ page, letScriptIn }) {
  await page.evaluate(() => {
    window.shift = 0;
    new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shift += value))).observe({
      type: 'layout-shift',
    });
  });
  const before = await page.evaluate(picture);
  await letScriptIn();
  assert.equal((await page.$$('[data-hf=server]')).length, 0);
  assert.deepEqual(await page.evaluate(picture), before);
  assert.deepEqual(
    [await page.evaluate(() => window.shift), page.noise.filter((line) => !line.includes('422'))],
    [0, []],
  );
}

for (const [policy, options] of [
  ['', {}],
  [', under a strict content security policy', { nonce: 'once', headers: { 'content-security-policy': STRICT } }],
]) {
  describe(`a script that comes late${policy}`, () => {
    const open = (test) => openServed(test, browser, APPLICATION, { script: 'held', ...options });

    async function reachHome({ page }) {
      await answerShown(page, { loan_purpose: 'other', loan_amount: '2,000' });
      await act(page, 'Next');
      await answerShown(page, { loan_reason: 'Hidden later', loan_purpose: 'vehicle' });
      await act(page, 'Next');
      await answerShown(page, { loan_vehicle_price: '900' });
      await act(page, 'Next');
      await answerShown(page, {
        you_first_name: 'ana',
        you_last_name: 'lee',
        you_born: ['6', '6', '1950'],
        you_contact_phone: '202 555 0123',
      });
      await act(page, 'Next');
      await act(page, 'Next');
    }

    it('takes over the first page with what was typed, the focus and the caret', async (test) => {
      const served = await open(test);
      const { page } = served;
      await page.type(input('loan_amount'), 'abc0');
      await page.keyboard.press('ArrowLeft');
      await takeOverUnseen(served);
      for (let i = 0; i < 3; i++) await page.keyboard.press('Backspace');
      await page.keyboard.type('200');
      assert.equal((await read(page, 'values')).loan_amount, 2000);
    });

    it('takes over a later page with its rows and errors, and the earlier answers, hidden ones too', async (test) => {
      const served = await open(test);
      const { page } = served;
      await reachHome(served);
      await act(page, 'Add another address');
      await act(page, 'Next');
      assert.match(await textOf(page), /There is a problem/);
      await page.click('.hf-summary');
      await page.focus(input('home_children'));
      await page.keyboard.type('0');
      await takeOverUnseen(served);
      const values = await read(page, 'values');
      assert.deepEqual(values, {
        ...values,
        loan_amount: 2000,
        you_born: '1950-06-06',
        home_address_2_street: '',
        home_children: 0,
      });
      await turn(page, 'Loan', 'loan');
      await answerShown(page, { loan_purpose: 'other' });
      assert.equal((await read(page, 'values')).loan_reason, 'Hidden later');
    });

    it('takes over a page that tells of a new question', async (test) => {
      const served = await open(test);
      await answerShown(served.page, { loan_purpose: 'home' });
      await act(served.page, 'Next');
      assert.match(await textOf(served.page), /^New question: Which work/);
      await takeOverUnseen(served);
    });
  });
}

describe('a script that comes late', () => {
  const FIELDS = `<hf-text-field name="pw" type="password"></hf-text-field><hf-file-field name="cv"></hf-file-field><hf-text-area name="note"></hf-text-area>
    <hf-checkbox-group name="days" options="Sat,Sun" value="Sat"></hf-checkbox-group><hf-checkbox-field name="ok" checked></hf-checkbox-field>
    <hf-select-field name="size" options="S,M"></hf-select-field><hf-date-field name="born" parts></hf-date-field><hf-field name="own"><input value="a"></hf-field>
    <hf-text-field name="mail" type="email"></hf-text-field><hf-date-field name="day"></hf-date-field>`;
  const open = (test, inner, options) =>
    openServed(test, browser, pageOf(`<hf-form>${inner}</hf-form>`), { script: 'held', ...options });

  it('keeps every kind of answer', async (test) => {
    const { page, letScriptIn, submitted } = await open(test, FIELDS);
    await answerShown(page, {
      pw: 'secret',
      cv: resolve('package.json'),
      note: 'a\nb',
      days: 'Sun',
      ok: '1',
      size: 'M',
      born: ['6', '7', '1950'],
      own: 'b',
      mail: 'ana@',
    });
    await letScriptIn();
    await page.keyboard.type('example.org');
    await Promise.all([page.waitForNavigation(), act(page, 'Submit')]);
    assert.deepEqual(submitted, [
      {
        pw: 'secret',
        cv: ['package.json'],
        note: 'a\nb',
        days: ['Sat', 'Sun'],
        ok: false,
        size: 'M',
        born: '1950-06-07',
        own: 'ba',
        mail: 'ana@example.org',
        day: null,
      },
    ]);
  });

  it("takes no control's own starting state for an answer that outranks a draft", async (test) => {
    const markup = `<hf-form name="d" persist="local"><hf-field name="w"><select><option>p</option><option>q</option></select></hf-field>
      <hf-field name="r"><input type="range" max="8"></hf-field></hf-form>`;
    const { page } = await openServed(test, browser, pageOf(markup));
    await answerShown(page, { w: 'q' });
    await page.focus(input('r'));
    await page.keyboard.press('End');
    await page.reload();
    assert.deepEqual(await read(page, 'values'), { w: 'q', r: '8' });
  });

  it('waits for a date that is being typed', async (test) => {
    const { page, letScriptIn } = await open(test, FIELDS);
    await page.type(input('day'), '0327');
    await letScriptIn();
    await page.keyboard.type('2024');
    await page.click(input('mail'));
    await page.waitForFunction(() => !document.querySelector('[data-hf=server]'));
    await page.keyboard.type('a');
    const { day, mail } = await read(page, 'values');
    assert.deepEqual([day, mail], ['2024-03-27', 'a']);
  });

  it('says that a file which went with a turn must be chosen again', async (test) => {
    const served = await open(
      test,
      '<hf-page name="a"><hf-file-field name="cv"></hf-file-field></hf-page><hf-page name="b">B</hf-page><hf-page name="c">C</hf-page>',
    );
    await answerShown(served.page, { a_cv: resolve('package.json') });
    await act(served.page, 'Next');
    await takeOverUnseen(served);
    assert.match(await textOf(served.page), /Cv: package\.json/);
  });

  it('takes over a review, and leaves a page that asks for earlier secrets to the server', async (test) => {
    const pages = (type) =>
      `<hf-page name="a"><hf-text-field name="x" type="${type}"></hf-text-field></hf-page><hf-page name="b"><hf-review></hf-review></hf-page>`;
    const plain = await open(test, pages('text'));
    await act(plain.page, 'Next');
    await takeOverUnseen(plain);

    const { page, letScriptIn, submitted } = await open(test, pages('password'));
    await act(page, 'Next');
    await page.type(input('a_x'), 'secret');
    const before = await page.evaluate(picture);
    await letScriptIn();
    assert.deepEqual(await page.evaluate(picture), before);
    await act(page, 'Submit');
    assert.deepEqual(submitted, [{ a_x: 'secret' }]);
  });
});

describe('a page for a static host', () => {
  it('has buttons that wait for the script, and can take its look from hungryform.css', async (test) => {
    const form =
      '<form action="/send" method="post"><hf-form><hf-page name="a"><hf-text-field name="x"></hf-text-field></hf-page><hf-page name="b">B</hf-page></hf-form></form>';
    const html = await renderForm(pageOf(form, '<link rel="stylesheet" href="/hungryform.css">'), {
      styles: false,
      values: { a: { x: 'b' } },
    });
    const { origin, posts } = await serveRoutes(test, {
      '/': html,
      '/hungryform.css': readFileSync('dist/hungryform.css'),
    });
    const page = await openTab(test, browser);
    await page.goto(origin);
    await act(page, 'Next');
    await page.type(input('a_x'), 'a\n');
    await takeOverUnseen({ page, letScriptIn: () => page.addScriptTag({ url: '/hungryform.min.js' }) });
    await turn(page, 'Next', 'b');
    assert.deepEqual([await read(page, 'values'), posts, html.includes('<style')], [{ a_x: 'ab' }, [], false]);
  });
});

it('has a title that a server writes under page-title, and that the script carries on', async (test) => {
  const markup = pageOf(
    '<hf-form page-title><hf-page name="you"><hf-text-field name="a" required></hf-text-field></hf-page><hf-page name="more">More</hf-page></hf-form>',
    '',
  );
  const { page, letScriptIn } = await openServed(test, browser, markup, { script: 'held' });
  const titles = [await page.title()];
  for (const step of [
    () => act(page, 'Next'),
    letScriptIn,
    () => page.type(input('you_a'), 'x'),
    () => act(page, 'Next'),
  ])
    titles.push(await step().then(() => page.title()));
  assert.deepEqual(titles, ['You – Test', 'Error: You – Test', 'Error: You – Test', 'You – Test', 'More – Test']);
});
