import assert from 'node:assert/strict';
import { input, read } from '../../support/site.js';
import { eventually, retype } from './page.js';

/** What each framework's example in the manual must do. */
export async function placeOrder(page) {
  await page.waitForSelector(input('size'));
  await eventually(async () => assert.deepEqual(await read(page, 'values'), { amount: 1, size: 'M' }));
  await retype(page, input('amount'), '12');
  await page.select(input('size'), 'S');
  await eventually(async () =>
    assert.match(await page.$eval('hf-form', ({ innerText }) => innerText), /You are ordering 12\./),
  );
  assert.deepEqual([await read(page, 'values'), page.noise], [{ amount: 12, size: 'S' }, []]);
}
