import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { act, answerShown, openServed, textOf } from '../support/served.js';
import { input, launch, pageOf, settled } from '../support/site.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const open = (test, inner, script) => openServed(test, browser, pageOf(`<hf-form>${inner}</hf-form>`), { script });
const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent));

for (const script of ['on', 'off'])
  describe(`with the script ${script}`, () => {
    it('each group with no name shows its own error', async (test) => {
      const group = (label, name) =>
        `<hf-group label="${label}" min-filled="1"><hf-text-field name="${name}"></hf-text-field></hf-group>`;
      const { page } = await open(test, group('Phone', 'a') + group('Post', 'b'), script);
      await act(page, 'Submit');
      assert.deepEqual(await textsOf(page, '.hf-summary a'), [
        'Phone: Answer at least 1 of these',
        'Post: Answer at least 1 of these',
      ]);
      assert.equal((await textsOf(page, 'hf-group .hf-error')).length, 2);
    });

    it('Submit leads back to an earlier page with no name whose rule now fails', async (test) => {
      const { page } = await open(
        test,
        `<hf-page heading="First" assert="a or not b"><hf-text-field name="a"></hf-text-field></hf-page>
        <hf-page heading="Second"><hf-text-field name="b"></hf-text-field></hf-page>`,
        script,
      );
      await act(page, 'Next');
      await answerShown(page, { b: 'x' });
      await act(page, 'Submit');
      assert.match(await textOf(page, 'hf-page:not([hidden])'), /^First.*This does not fit/);
    });

    it('a repeat with a template works in a form that stands in a paragraph', async (test) => {
      const repeat = '<hf-repeat name="r"><template><hf-text-field name="x"></hf-text-field></template></hf-repeat>';
      const markup = pageOf(`<p><hf-form><hf-text-field name="a"></hf-text-field>${repeat}</hf-form></p>`);
      const { page, submitted } = await openServed(test, browser, markup, { script });
      await answerShown(page, { a: 'one', r_1_x: 'two' });
      await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
      assert.deepEqual([submitted, page.noise], [[{ a: 'one', r_1_x: 'two' }], []]);
    });
  });

for (const field of ['<hf-text-area name="a"></hf-text-area>', '<hf-field name="a"><textarea></textarea></hf-field>'])
  it(`a server's error stays on an answer of two lines in ${field}`, async (test) => {
    const onSubmit = () => ({ errors: { a: 'Too rude' } });
    const { page } = await openServed(test, browser, pageOf(`<hf-form>${field}</hf-form>`), { onSubmit });
    await answerShown(page, { a: 'two\nlines' });
    await Promise.all([page.waitForNavigation(), page.click('.hf-primary')]);
    await settled(page);
    assert.deepEqual(await textsOf(page, '.hf-summary a'), ['A: Too rude']);
  });

describe('while the script waits to take over', () => {
  const FORM = `<hf-form><hf-page name="a" heading="First"><hf-text-field name="x"></hf-text-field></hf-page>
    <hf-page name="b" heading="Second"><hf-date-field name="day"></hf-date-field></hf-page></hf-form>`;

  /** Waits for a new page, since the script that takes over meanwhile may change the history. */
  async function post(page, button) {
    await page.evaluate(() => (globalThis.isOldPage = true));
    await page.click(button);
    await page.waitForFunction(() => !globalThis.isOldPage && document.readyState === 'complete');
  }

  async function waitInPicker(test, markup) {
    const served = await openServed(test, browser, pageOf(markup), { script: 'held' });
    await act(served.page, 'Next');
    await served.page.focus(input('b_day'));
    await served.letScriptIn();
    return served;
  }

  for (const [where, markup] of [
    ['on its own', FORM],
    ['in a form', `<form>${FORM}</form>`],
  ]) {
    it(`Submit sends, ${where}`, async (test) => {
      const { page, submitted } = await waitInPicker(test, markup);
      await post(page, '.hf-primary');
      assert.deepEqual(submitted, [{ a_x: '', b_day: null }]);
    });

    it(`Back goes back and sends nothing, ${where}`, async (test) => {
      const { page, submitted } = await waitInPicker(test, markup);
      await post(page, '.hf-back');
      assert.deepEqual([await textOf(page, 'hf-page:not([hidden]) h2'), submitted], ['First', []]);
    });
  }
});
