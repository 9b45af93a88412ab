import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { joinScript, needsOf } from '../../dist/chunks/script-for-forms.js';
import { textOf } from '../support/served.js';
import {
  input,
  launch,
  openTab,
  pageOf,
  press,
  read,
  scratchFolder,
  serveRoutes,
  settled,
  startServe,
} from '../support/site.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const PARTS = JSON.parse(readFileSync('dist/script-parts.json', 'utf8'));
const FIELD = '<hf-text-field name="a"></hf-text-field>';
const formOf = (inner, attributes = '') => `<hf-form action="/send" ${attributes}>${inner}</hf-form>`;
const builtFor = (markup) => joinScript(PARTS, needsOf([markup], []).features, []);
const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false }).outputFiles[0].text;

async function open(test, script, markup) {
  const { origin, posts } = await serveRoutes(test, {
    '/': pageOf(markup, '<script src="/app.js"></script>'),
    '/app.js': script,
  });
  const page = await openTab(test, browser);
  await page.goto(origin);
  await settled(page);
  return { page, posts };
}

describe('a script that lacks a feature says so and sends nothing', () => {
  const change = (act) => (page) => page.$eval('hf-form', act);
  for (const [feature, markup, act] of [
    ['dates', formOf(`${FIELD}<hf-date-field name="d"></hf-date-field>`)],
    ['formats', formOf('<hf-text-field name="a" format="card"></hf-text-field>')],
    ['expressions', formOf(`${FIELD}<hf-text-field name="b" dependency="a = 'x'"></hf-text-field>`)],
    ['repeats', formOf(`<hf-repeat name="r">${FIELD}</hf-repeat>`)],
    ['drafts', formOf(FIELD), change((form) => void (form.persist = 'local'))],
    ['common-rules', formOf(FIELD), change((form) => void (form.querySelector('hf-text-field').maxlength = 1))],
    ['own-rules', formOf(FIELD), change((form) => void (form.querySelector('hf-text-field').required = () => 'No'))],
    ['server-errors', formOf(FIELD), change((form) => void (form.errors = { a: 'No' }))],
  ])
    it(feature, async (test) => {
      const { page, posts } = await open(test, builtFor(formOf(FIELD)), markup);
      await act?.(page);
      await settled(page);
      const verdicts = await page.$eval('hf-form', async (form) => {
        form.querySelector('form').requestSubmit();
        return [form.checkValidity(), await form.validate(), await form.submit()];
      });
      assert.match(await textOf(page), new RegExp(`^There is a problem This form cannot be used.*: ${feature}\\.`));
      assert.deepEqual(
        [
          verdicts,
          posts,
          page.noise.map((line) => line.includes(feature)),
          await page.$$eval('input,button', (all) => all.some((each) => each.checkVisibility())),
        ],
        [[false, false, false], [], [true], false],
      );
    });
});

describe('with a bundler', () => {
  it('the base has what nearly every form needs', async (test) => {
    const markup = formOf(
      `<hf-page><hf-number-field name="n" min="1" required></hf-number-field>
      <hf-repeat name="r" count="n * 2" dependency="n gt 0"><hf-select-field name="s" options="x" value="x"></hf-select-field></hf-repeat>
      <hf-checkbox-field name="c" label="All {n}" checked></hf-checkbox-field></hf-page><hf-done>Thanks</hf-done>`,
      'ajax',
    );
    const script = bundled("import 'hungryform/base'");
    const { page, posts } = await open(test, script, markup);
    await page.type(input('n'), '1');
    await press(page, 'Submit');
    await page.waitForSelector('hf-done:not([hidden])');
    assert.deepEqual(
      [String(posts[0].body), page.noise, script.includes('card-expiry')],
      ['n=1&r=2&r_1_s=x&r_2_s=x&c=1', [], false],
    );
  });

  it('features may come in any order, or once the form is on show', async (test) => {
    const script = bundled(`import 'hungryform/features/combobox'; import 'hungryform/base';
      window.loadMore = () => Promise.all([import('hungryform/features/drafts'), import('hungryform/features/date-parts')]);`);
    const markup = formOf(
      '<hf-combobox name="c" options="x,y" value="y"></hf-combobox><hf-date-field name="d" parts></hf-date-field>',
      'name="f" persist="local"',
    );
    const { page } = await open(test, script, markup);
    assert.match(await textOf(page), /lacks: dates, date-parts, drafts\./);
    await page.evaluate(() => window.loadMore().then(() => {}));
    await page.type(input('d'), '3 April 1990');
    await page.waitForFunction(() => localStorage.getItem('hungryform:draft:f')?.includes('1990'));
    const looks = await page.$eval('.hf-parts', (parts) => getComputedStyle(parts).display);
    assert.deepEqual([await read(page, 'values'), looks], [{ c: 'y', d: '1990-04-03' }, 'flex']);
  });
});

it('hungryform serve does not draw a page whose script could not take over', async (test) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'index.html'), pageOf(formOf(FIELD), '<script src="form.min.js"></script>'));
  writeFileSync(join(folder, 'form.min.js'), builtFor(formOf(FIELD)));
  const server = await startServe(folder);
  test.after(server.stop);
  const page = await openTab(test, browser);
  await page.goto(server.origin);
  await page.type(input('a'), 'x');
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.match(await textOf(page, 'main'), /accepted this post/);
});
