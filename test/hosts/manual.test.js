import { describe, it } from 'node:test';
import { bundle } from './support/bundle.js';
import { example, put } from './support/manual.js';
import { MOUNT } from './support/mounting.js';
import { placeOrder } from './support/order.js';
import { openApp } from './support/page.js';

describe("the manual's example", () => {
  const FILES = {
    React: 'order.tsx',
    Svelte: 'Order.svelte',
    Angular: 'order.ts',
    Preact: 'preact.jsx',
    Solid: 'solid.jsx',
  };
  for (const [framework, file] of Object.entries(FILES)) {
    it(`works in ${framework}`, async (test) => {
      const script = await MOUNT[framework](put(file, example(framework)), 'Order');
      await placeOrder(await openApp(test, script, '<app-order id="app"></app-order>'));
    });
  }
  it('works in Vue', async (test) => placeOrder(await openApp(test, await bundle(example('Vue')))));
  it('works in Alpine', async (test) => placeOrder(await openApp(test, await MOUNT.Alpine(), example('Alpine'))));
});
