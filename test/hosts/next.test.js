import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { input, press, read } from '../support/site.js';
import { example, put } from './support/manual.js';
import { placeOrder } from './support/order.js';
import { eventually, newTab, retype } from './support/page.js';

const NEXT = resolve('test/hosts/node_modules/next/dist/bin/next');

describe('a built Next app', () => {
  let server;
  let origin;

  before(async () => {
    // Lit and parse5 are among the library's own packages.
    const config = { turbopack: { root: resolve('.') }, experimental: { cpus: 1 } };
    const cwd = dirname(put('next/next.config.mjs', `export default ${JSON.stringify(config)};`));
    cpSync('test/hosts/next', cwd, { recursive: true });
    put('next/app/order.tsx', example('React'));
    put('next/app/sign-up/sign-up.tsx', example('Actions'));

    const options = { cwd, env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }, encoding: 'utf8' };
    execFileSync(process.execPath, [NEXT, 'build'], options);
    server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], options);
    origin = await new Promise((started, failed) => {
      let output = '';
      server.on('exit', () => failed(new Error(output)));
      server.stdout.on(
        'data',
        (chunk) => /Ready/.test((output += chunk)) && started(/http:\/\/[\d.:]+/.exec(output)[0]),
      );
    });
  });
  after(() => server?.kill());

  it("runs the manual's example, with its options and events", async (test) => {
    const page = await newTab(test);
    await page.goto(origin);
    await placeOrder(page);
    const logged = new Promise((done) => page.once('console', done));
    await press(page, 'Submit');
    assert.deepEqual(await (await logged).args()[0].jsonValue(), { amount: 12, size: 'S' });
  });

  it("runs the manual's action on the server", async (test) => {
    const page = await newTab(test);
    const state = async () => [await read(page, 'values'), await read(page, 'errors')];
    await page.goto(`${origin}/sign-up`);
    await page.locator(input('user')).fill('ana');
    await press(page, 'Submit');
    await eventually(async () => assert.deepEqual(await state(), [{ user: 'ana' }, { user: 'Taken' }]));
    await retype(page, input('user'), 'bo');
    await page.keyboard.press('Enter');
    await eventually(async () => assert.deepEqual(await state(), [{ user: '' }, {}]));
    assert.deepEqual(page.noise, []);
  });
});
