import { getRequestListener } from '@hono/node-server';
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { serveForm } from 'hungryform/render';
import { act, answerShown, openServed, textOf } from '../support/served.js';
import {
  input,
  launch,
  listen,
  openTab,
  pageOf,
  press,
  read,
  scratchFolder,
  serveRoutes,
  settled,
} from '../support/site.js';

let browser;

before(async () => (browser = await launch()));
after(() => browser.close());

const host = (test, handle) => listen(test, createServer(getRequestListener(handle, { overrideGlobalObjects: false })));
const FIELD = '<hf-text-field name="a" required></hf-text-field>';

it('behind a proxy, over plain HTTP, with no referrer and a <base>, the form is sent and leads on', async (test) => {
  const submitted = [];
  const handle = serveForm(pageOf(`<hf-form redirect="thanks">${FIELD}</hf-form>`, '<base href="/site/">'), {
    onSubmit: ({ values }) => void submitted.push(values),
  });
  const inner = await host(test, (request) =>
    request.url.endsWith('/form') ? handle(request) : new Response('Elsewhere'),
  );
  const proxy = createServer((incoming, outgoing) => {
    const headers = { ...incoming.headers, host: new URL(inner).host, 'x-forwarded-host': incoming.headers.host };
    const pass = (reply) =>
      reply.pipe(outgoing.writeHead(reply.statusCode, { ...reply.headers, 'referrer-policy': 'no-referrer' }));
    incoming.pipe(forward(inner + incoming.url, { method: incoming.method, headers }, pass));
  });
  // A browser treats a loopback address as secure, so plain HTTP needs a name, which leads to loopback too.
  const origin = (await listen(test, proxy)).replace('127.0.0.1', 'plain.test');
  const page = await openTab(test, browser);
  await page.setJavaScriptEnabled(false);
  await page.goto(`${origin}/form`);
  await act(page, 'Submit');
  await act(page, 'A: This field is required');
  assert.deepEqual([page.url(), await page.evaluate(() => document.activeElement.name)], [`${origin}/form`, 'a']);
  await answerShown(page, { a: 'x' });
  await act(page, 'Submit');
  assert.deepEqual([page.url(), submitted], [`${origin}/site/thanks`, [{ a: 'x' }]]);
});

for (const [kind, onSubmit] of [
  ['nothing', () => {}],
  ['a reply of its own', () => Response.json({ saved: true })],
  ['a redirect', (_, request) => Response.redirect(new URL('/thanks', request.url), 303)],
])
  it(`an ajax post from a listed origin shows its errors and its success, where onSubmit gives ${kind}`, async (test) => {
    const routes = {};
    const { origin } = await serveRoutes(test, routes);
    const api = await host(test, serveForm(`<hf-form>${FIELD}</hf-form>`, { origins: [origin], onSubmit }));
    routes['/'] = pageOf(`<hf-form ajax action="${api}"><hf-text-field name="a"></hf-text-field></hf-form>`);
    const page = await openTab(test, browser);
    await page.goto(origin);
    await press(page, 'Submit');
    await page.waitForSelector('.hf-summary');
    assert.deepEqual(await read(page, 'errors'), { a: 'This field is required' });
    await page.type(input('a'), 'x');
    await press(page, 'Submit');
    await page.waitForSelector('.hf-sent');
    const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":"x"}' };
    assert.equal(await page.evaluate(async (url, init) => (await fetch(url, init)).status, api, json), 200);
  });

it('with no script, the answers of a later page are one step back from a post over a limit', async (test) => {
  const large = join(scratchFolder(), 'large.bin');
  writeFileSync(large, Buffer.alloc(5000));
  const markup = pageOf(`<hf-form><hf-page>${FIELD}</hf-page>
    <hf-page><hf-text-field name="b"></hf-text-field><hf-file-field name="f"></hf-file-field></hf-page></hf-form>`);
  const { page, submitted } = await openServed(test, browser, markup, { script: 'off', limits: { files: 1000 } });
  await answerShown(page, { a: 'one' });
  await act(page, 'Next');
  await answerShown(page, { b: 'two', f: large });
  await act(page, 'Submit');
  assert.match(await textOf(page), /too large.*Back button/);
  await page.goBack();
  writeFileSync(large, 'small');
  await answerShown(page, { f: large });
  await act(page, 'Submit');
  assert.deepEqual(submitted, [{ a: 'one', b: 'two', f: ['large.bin'] }]);
});

it("a link that a server's drawing took in gives way to a later link too", async (test) => {
  const markup =
    pageOf(`<hf-form name="f" persist="local" prefill="plan source"><hf-hidden-field name="source"></hf-hidden-field>
    <hf-text-field name="plan"></hf-text-field>${FIELD}</hf-form>`);
  const { page } = await openServed(test, browser, markup, { query: '?plan=basic&source=ad' });
  await settled(page);
  await page.type(input('a'), 'x');
  await page.goto(new URL('?plan=pro', page.url()).href);
  await settled(page);
  assert.deepEqual(await read(page, 'values'), { source: 'ad', plan: 'pro', a: 'x' });
});

for (const [under, startOf] of [
  ["its entry's key", () => window.navigation.currentEntry.key],
  ['the query', () => location.search],
])
  it(`a copy for Back that the last release left under ${under} still opens, and is taken out`, async (test) => {
    const head = `<script>addEventListener('unload', () => {})</script><script src="/hungryform.min.js"></script>`;
    const { origin } = await serveRoutes(
      test,
      { '/': pageOf(`<hf-form name="f">${FIELD}</hf-form>`, head) },
      { 'cache-control': 'no-store' },
    );
    const page = await openTab(test, browser);
    await page.goto(origin);
    const key = `hungryform:back:${await page.evaluate(startOf)}/:f`;
    await page.evaluate((name) => sessionStorage.setItem(name, '{"version":1,"answers":{"a":"kept"}}'), key);
    await page.goto(`${origin}/away`);
    await page.goBack();
    await settled(page);
    assert.deepEqual(
      [await read(page, 'values'), await page.evaluate(() => sessionStorage.length)],
      [{ a: 'kept' }, 0],
    );
  });
