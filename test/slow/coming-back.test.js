import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { input, launch, openTab, pageOf, press, read, SCRIPT, serveRoutes, settled, turn } from '../support/site.js';

const form = (attributes) => `<hf-form name="f" action="/apply" ${attributes}>
  <hf-page name="a"><hf-text-field name="x" required></hf-text-field></hf-page>
  <hf-page name="b"><hf-text-field name="y"></hf-text-field></hf-page><hf-page name="c"></hf-page></hf-form>`;
const atPage = (page, name) =>
  page.waitForFunction((wanted) => document.querySelector('hf-form')?.page === wanted, {}, name);
const storedKeys = (page) => page.evaluate(() => [Object.keys(localStorage), Object.keys(sessionStorage)]);

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

async function open(test, routes, headers) {
  const { origin, posts } = await serveRoutes(test, routes, headers);
  const context = await browser.createBrowserContext();
  test.after(() => context.close());
  async function newTab(path = '/') {
    const page = await openTab(test, browser, context);
    await page.goto(origin + path);
    await settled(page);
    return page;
  }
  return { origin, posts, newTab, page: await newTab() };
}

async function fillAndSubmit(page) {
  await page.type(input('a_x'), 'typed');
  await turn(page, 'Next', 'b');
  await turn(page, 'Next', 'c');
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
}

it('a draft typed just before the tab closes is kept, and an idle tab does not overwrite it', async (test) => {
  // With no timers, only closing can have saved it.
  const { page: idle, newTab } = await open(test, { '/': pageOf(form('persist="local"')) });
  const busy = await newTab();
  await busy.evaluate(() => void (window.setTimeout = () => 1));
  await busy.type(input('a_x'), 'last words');
  await busy.close({ runBeforeUnload: true });
  await idle.waitForFunction(() => localStorage.length === 1, { polling: 50 });
  await idle.reload();
  await settled(idle);
  assert.equal((await read(idle, 'values')).a_x, 'last words');
});

it('of two tabs that are both typed in, each keeps its own answers and the last writes the draft', async (test) => {
  const { page: one, newTab } = await open(test, { '/': pageOf(form('persist="local"')) });
  const two = await newTab();
  for (const [tab, text] of [
    [two, 'two'],
    [one, 'one'],
  ]) {
    await tab.bringToFront();
    await tab.type(input('a_x'), text);
    await tab.waitForFunction((wanted) => Object.values(localStorage).join().includes(wanted), {}, `"${text}"`);
  }
  assert.deepEqual([(await read(two, 'values')).a_x, (await read(await newTab(), 'values')).a_x], ['two', 'one']);
});

it('a native send puts the draft aside, for Back or for errors only', async (test) => {
  // An unload listener and no-store keep the page out of the back-forward cache.
  const head = `${SCRIPT}<script>addEventListener('unload', () => {}); window.loadedAt = Math.random()</script>`;
  const routes = {
    '/': pageOf(form('persist="local"'), head),
    '/rejected': pageOf(form(`persist="local" errors='{"b_y":"No"}'`)),
  };
  const { page, origin } = await open(test, routes, { 'cache-control': 'no-store' });
  const firstLoad = await page.evaluate(() => window.loadedAt);
  await fillAndSubmit(page);
  assert.deepEqual(await storedKeys(page), [[], ['hungryform:sent:f']]);
  const state = async () => (await settled(page), [await read(page, 'page'), (await read(page, 'values')).a_x]);

  await page.goBack();
  assert.notEqual(await page.evaluate(() => window.loadedAt), firstLoad);
  assert.deepEqual(await state(), ['c', 'typed']);
  await page.goto(`${origin}/?fresh`);
  assert.deepEqual(await state(), ['a', '']);
  await page.goto(`${origin}/rejected`);
  assert.deepEqual([await state(), await read(page, 'errors')], [['b', 'typed'], { b_y: 'No' }]);
});

it('a form that comes back from the back-forward cache can be sent again', async (test) => {
  const { page, posts } = await open(test, { '/': pageOf(form('')) });
  await page.evaluate(() => addEventListener('pageshow', ({ persisted }) => (window.wasCached = persisted)));
  await fillAndSubmit(page);
  await page.goBack();
  if (!(await page.evaluate(() => window.wasCached))) return test.skip('this browser has no back-forward cache');
  await settled(page);
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.deepEqual(
    posts.map(({ body }) => String(body)),
    ['a_x=typed&b_y=', 'a_x=typed&b_y='],
  );
});

it('a slow native send is not repeated by another click', async (test) => {
  const impatient =
    "document.addEventListener('hf-submit', () => setTimeout(() => document.querySelector('button').click(), 150), { once: true })";
  const slowly = (response) => pause(700).then(() => response.end('Received'));
  const { page, posts } = await open(test, {
    '/': pageOf(`<hf-form action="/apply"></hf-form><script>${impatient}</script>`),
    '/apply': slowly,
  });
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.equal(posts.length, 1);
});

it('an ajax send that meets a dead connection can be tried again', async (test) => {
  let isDown = true;
  const flaky = (response) => (isDown ? response.destroy() : response.end());
  const { page } = await open(test, {
    '/': pageOf('<hf-form ajax action="/apply"><hf-text-field name="a"></hf-text-field></hf-form>'),
    '/apply': flaky,
  });
  await page.type(input('a'), 'kept');
  await press(page, 'Submit');
  await page.waitForSelector('.hf-summary:focus');
  isDown = false;
  await press(page, 'Submit');
  await page.waitForSelector('.hf-sent:focus');
  assert.deepEqual(await read(page, 'values'), { a: 'kept' });
});

it("with history, the browser's Back and Forward turn the pages, and Forward skips no check", async (test) => {
  const { page } = await open(test, {
    '/': pageOf(form('history'), `<script>history.replaceState({ router: 1 }, '')</script>${SCRIPT}`),
  });
  const go = (steps) => page.evaluate((distance) => history.go(distance), steps);
  await page.type(input('a_x'), 'x');
  await turn(page, 'Next', 'b');
  await turn(page, 'Next', 'c');
  await go(-2);
  await atPage(page, 'a');
  await page.type(input('a_x'), '');
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');

  await go(2);
  await page.waitForSelector('.hf-summary:focus');
  await page.waitForFunction(() => history.state['hungryform:f'].page === 'a');
  assert.equal(await read(page, 'page'), 'a');
  await page.type(input('a_x'), 'y');
  await go(1);
  await atPage(page, 'b');
  assert.deepEqual([await page.evaluate(() => history.state.router), page.noise], [1, []]);
});

it('with history, Back outranks a Forward that is still waiting for a slow rule', async (test) => {
  const { page } = await open(test, { '/': pageOf(form('history')) });
  await page.type(input('a_x'), 'x');
  await turn(page, 'Next', 'b');
  await page.evaluate(() => history.back());
  await atPage(page, 'a');
  await page.$eval('hf-text-field', (field) => {
    field.validation = () => new Promise((resolve) => (window.pass = resolve));
    history.forward();
  });
  await page.waitForFunction(() => window.pass);
  await page.evaluate(() => history.back());
  await page.waitForFunction(() => history.state['hungryform:f'].page === 'a');
  await page.evaluate(() => window.pass());
  await settled(page);
  assert.equal(await read(page, 'page'), 'a');
});
