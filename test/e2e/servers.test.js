import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { after, before, it } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { sValidator } from '@hono/standard-validator';
import { buildSync } from 'esbuild';
import { Hono } from 'hono';
import { loadForm } from 'hungryform/server';
import { app as expressApp } from '../../docs/examples/express.js';
import { app as honoApp } from '../../docs/examples/hono.js';
import { input, launch, listen, openTab, pageOf, press, read, serveRoutes, settled, turn } from '../support/site.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

it('Hono answers a program with JSON', async (test) => {
  const origin = await listen(test, createServer(getRequestListener(honoApp.fetch, { overrideGlobalObjects: false })));
  const send = async (body) => {
    const response = await fetch(`${origin}/signup`, { method: 'POST', body: new URLSearchParams(body) });
    return [response.status, await response.json()];
  };
  assert.deepEqual(await send('you_name=A&you_user=a&plan_company=dropped'), [
    200,
    { saved: { you_name: 'A', you_user: 'a', plan_business: false } },
  ]);
  assert.deepEqual(await send('you_name=A&you_user=admin&plan_business=1'), [
    422,
    { errors: { you_user: 'That user name is taken', plan_company: 'This field is required' } },
  ]);
});

it('Express shows a rejected post again, with its answers, on its first error', async (test) => {
  const page = await openTab(test, browser);
  const name = `"'><script>$&</script>&amp;`;
  await page.goto(`${await listen(test, createServer(expressApp))}/signup`);
  await page.type(input('you_name'), name);
  await page.type(input('you_user'), 'admin');
  await turn(page, 'Next', 'plan');
  await page.click(input('plan_business'));
  await page.type(input('plan_company'), 'Works');
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  await settled(page);

  assert.deepEqual(
    [await read(page, 'page'), await read(page, 'errors')],
    ['you', { you_user: 'That user name is taken' }],
  );
  assert.deepEqual(await read(page, 'values'), {
    you_name: name,
    you_user: 'admin',
    plan_business: true,
    plan_company: 'Works',
  });
  await press(page, 'User name: That user name is taken');
  await settled(page);
  await page.keyboard.type('2');
  await turn(page, 'Next', 'plan');
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.equal(await page.$eval('h1', (heading) => heading.textContent), `Welcome, ${name}`);
});

it('the server entry runs in a Web Worker', async (test) => {
  const contents = `import { loadForm } from './dist/server.js';
    const body = new FormData();
    body.append('n', '7');
    const form = loadForm(new TextEncoder().encode('<hf-form><hf-number-field name="n" max="5"></hf-number-field></hf-form>'));
    const { values, errors } = await form.validate(new Request(location.href, { method: 'POST', body }));
    postMessage([values, errors, typeof process, typeof document]);`;
  const [worker] = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  const page = await openTab(test, browser);
  await page.goto((await serveRoutes(test, { '/': pageOf('', ''), '/worker.js': worker.text })).origin);
  const reply = await page.evaluate(
    () =>
      new Promise((resolve) =>
        Object.assign(new Worker('/worker.js', { type: 'module' }), {
          onmessage: ({ data }) => resolve(data),
          onerror: ({ message }) => resolve(message),
        }),
      ),
  );
  assert.deepEqual(reply, [{ n: 7 }, { n: 'Enter 5 or less' }, 'undefined', 'undefined']);
});

it("Hono's validator takes a form as a Standard Schema", async () => {
  const form = loadForm('<hf-form><hf-number-field name="n" max="5"></hf-number-field></hf-form>');
  const app = new Hono().post('/', sValidator('form', form), (context) => context.json(context.req.valid('form')));
  const send = (n) => app.request('/', { method: 'POST', body: new URLSearchParams({ n }) });
  assert.deepEqual([await (await send('3')).json(), (await send('7')).status], [{ n: 3 }, 400]);
});
