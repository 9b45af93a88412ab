import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { input, settled } from '../support/site.js';
import { MOUNT } from './support/mounting.js';
import { eventually, openApp } from './support/page.js';
import { runScenario, STATE } from './support/scenario.js';

const APPS = {
  React: 'react.jsx',
  Vue: 'vue.js',
  Svelte: 'App.svelte',
  Angular: 'angular.ts',
  Preact: 'preact.jsx',
  Solid: 'solid.jsx',
  Alpine: 'alpine.html',
};

async function open(test, framework, name = 'App') {
  const file = resolve('test/hosts/apps', APPS[framework]);
  const body = file.endsWith('.html') ? readFileSync(file, 'utf8') : undefined;
  const page = await openApp(
    test,
    await MOUNT[framework](file, name),
    body,
    `<script>var initial = ${JSON.stringify(STATE)}</script>`,
  );
  await page.waitForSelector('hf-form input');
  return page;
}

describe('the shared scenario', () => {
  for (const framework of Object.keys(APPS))
    it(`passes in ${framework}`, async (test) => runScenario(await open(test, framework)));
});

describe('Angular', () => {
  it('marks a control as touched once its whole field is left, and disables it', async (test) => {
    const page = await open(test, 'Angular');
    const state = () => page.evaluate(({ control } = window.app) => [control.value, control.dirty, control.touched]);
    const isDisabled = (name) => page.$eval(input(name), (control) => control.matches(':disabled'));
    await page.focus(input('reactive'));
    assert.deepEqual(await state(), ['kept', false, false]);
    await page.keyboard.press('ArrowDown');
    assert.deepEqual(await state(), ['other', true, false]);
    await page.keyboard.press('Tab');
    assert.deepEqual(await state(), ['other', true, true]);

    for (const method of ['disable', 'enable']) {
      await page.evaluate((name) => window.app.control[name](), method);
      await settled(page);
      assert.deepEqual([await isDisabled('reactive'), await isDisabled('off')], [method === 'disable', true]);
    }
    assert.deepEqual([await state(), page.noise], [['other', true, true], []]);
  });

  it('gets typed values through ngDefaultControl', async (test) => {
    const page = await open(test, 'Angular', 'Plain');
    for (const selector of [input('agree'), input('agree'), '[value=Sat]', '[value=Sun]']) await page.click(selector);
    await page.type(input('amount'), '12');
    await page.keyboard.press('Tab');
    assert.deepEqual(await page.evaluate(() => window.answers), { agree: false, days: ['Sat', 'Sun'], amount: 12 });
    await eventually(async () => assert.equal((await page.$$('.ng-touched')).length, 3));
    assert.deepEqual(page.noise, []);
  });
});

describe('Alpine', () => {
  it("draws what a template deep in a repeat's blueprint stands for once in each row, and follows .lazy", async (test) => {
    const page = await openApp(
      test,
      await MOUNT.Alpine(),
      `<hf-form x-data="{ n: 1 }"><hf-number-field name="n" x-model.lazy="n"></hf-number-field><b x-text="typeof n + n"></b>
        <hf-repeat name="r" min="2"><hf-text-field name="a"></hf-text-field><div><template x-if="n > 1"><hf-text-field name="b"></hf-text-field></template></div></hf-repeat></hf-form>`,
    );
    const state = () =>
      page.evaluate(() => [
        document.querySelector('b').textContent,
        document.querySelectorAll('hf-row hf-text-field').length,
      ]);
    await page.locator(input('n')).click();
    await page.keyboard.type('2');
    assert.deepEqual(await state(), ['number1', 2]);
    await page.keyboard.press('Tab');
    await settled(page);
    await eventually(async () => assert.deepEqual([await state(), page.noise], [['number12', 4], []]));
  });
});
