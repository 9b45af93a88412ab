import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { input, press, read, settled, turn } from '../support/site.js';
import { MOUNT } from './support/mounting.js';
import { eventually, openApp, retype } from './support/page.js';

const script = await MOUNT.React(resolve('test/hosts/apps/react-action.jsx'), 'App');
const TYPED = { a_user: 'ana', b_city: 'Oslo' };
const BLANK = { a_user: '', b_city: '' };

async function fillIn(test, props) {
  const page = await openApp(test, script, undefined, `<script>var initial = ${props}</script>`);
  await page.locator(input('a_user')).fill('ana');
  await turn(page, 'Next', 'b');
  await page.type(input('b_city'), 'Oslo');
  await page.type(input('plain'), 'p');
  return page;
}

async function start(page) {
  await press(page, 'Join');
  await page.waitForSelector('form[aria-busy=true]');
}

async function finish(page) {
  await page.evaluate(() => window.finish());
  await page.waitForSelector('form[aria-busy=false]');
  await settled(page);
}

const stateOf = async (page) => [await read(page, 'values'), await read(page, 'errors'), await read(page, 'page')];
const draftCount = (page) => page.evaluate(() => localStorage.length);

describe('a React action', () => {
  for (const [where, props] of [
    ['on the form', '{}'],
    ['on a button', '{ isOnButton: true }'],
    ['beside an onSubmit', '{ onSubmit() {} }'],
  ]) {
    it(`${where} keeps the answers while it gives errors, and resets after a success`, async (test) => {
      const page = await fillIn(test, props);
      for (let round = 0; round < 2; round++) {
        await start(page);
        await finish(page);
        assert.deepEqual(await stateOf(page), [TYPED, { a_user: 'Taken' }, 'a']);
        assert.equal(await page.$eval(input('plain'), ({ value }) => value), 'p');
        await eventually(async () => assert.equal(await draftCount(page), 1));
        if (round === 1) await retype(page, input('a_user'), 'bo');
        await turn(page, 'Next', 'b');
      }
      await start(page);
      await finish(page);
      assert.deepEqual([await stateOf(page), await draftCount(page), page.noise], [[BLANK, {}, 'a'], 0, []]);
    });
  }

  it('runs once for two clicks', async (test) => {
    const page = await fillIn(test, '{}');
    await start(page);
    await pause(200);
    await press(page, 'Join');
    await pause(200);
    await finish(page);
    assert.deepEqual(await page.evaluate(() => window.posts), [{ ...TYPED, plain: 'p' }]);
  });

  for (const label of ['Wipe', 'Begin anew']) {
    it(`leaves "${label}" to reset the form, after it and during it`, async (test) => {
      const page = await fillIn(test, '{}');
      await start(page);
      await finish(page);
      await press(page, label);
      await eventually(async () => assert.deepEqual(await stateOf(page), [BLANK, {}, 'a']));
      await page.type(input('a_user'), 'bo');
      await turn(page, 'Next', 'b');
      await start(page);
      await press(page, label);
      await eventually(async () => assert.deepEqual(await stateOf(page), [BLANK, {}, 'a']));
    });
  }
});
