import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { launch } from '../support/site.js';

const TYPES = { js: 'text/javascript', css: 'text/css' };
export const tagFor = (file, isBlocking) =>
  file.endsWith('.css')
    ? `<link rel="stylesheet" href="/${file}">`
    : `<script ${isBlocking ? '' : 'defer'} src="/file/${file}"></script>`;

/** Notes the time from navigation start to the end of the first frame in which the form's first control has a box. */
function watchForReady() {
  window.ready = new Promise((resolve) => {
    const look = () => {
      if (
        !document.querySelector('input[type=text],input:not([type])')?.offsetHeight ||
        document.readyState === 'loading'
      )
        return requestAnimationFrame(look);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    };
    requestAnimationFrame(look);
  });
}

/** A browser, and a loopback server that has the files in memory. `inTab` opens a page in a fresh context. */
export async function startBrowser() {
  const files = new Map();
  let html = '';
  let isSlow = false;
  const server = createServer(({ url }, response) => {
    const type = TYPES[url.split('.').at(-1)];
    if (type && !files.has(url)) files.set(url, readFileSync(url.replace(/^\/(file\/)?/, '')));
    if (type && isSlow && !files.has(`${url}.gz`)) files.set(`${url}.gz`, gzipSync(files.get(url), { level: 9 }));
    const page = url === '/' ? html : '';
    response
      .writeHead(200, {
        'content-type': `${type ?? 'text/html'}; charset=utf-8`,
        ...(isSlow && { 'content-encoding': 'gzip' }),
      })
      .end(isSlow ? (files.get(`${url}.gz`) ?? gzipSync(page)) : (files.get(url) ?? page));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launch();

  async function inTab({ assets, body, onSlowPhone = false, isBlocking = false }, use) {
    isSlow = onSlowPhone;
    html = `<!doctype html><html lang="en"><title>Benchmark</title><link rel="icon" href="data:,"><script>(${watchForReady})()</script>${assets.map((file) => tagFor(file, isBlocking)).join('')}<body>${body}`;
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      page.on('pageerror', (error) => console.error(error));
      if (onSlowPhone) {
        await page.emulateNetworkConditions({ download: 1.6e6 / 8, upload: 7.5e5 / 8, latency: 150 });
        await page.emulateCPUThrottling(4);
      }
      // The new context's own start-up would otherwise compete for the two cores.
      await new Promise((resolve) => setTimeout(resolve, 300));
      // On the phone, typing starts as soon as there is a control, while an `async` script may still be on its way.
      await page.goto(`http://127.0.0.1:${server.address().port}/`, {
        waitUntil: onSlowPhone ? 'domcontentloaded' : 'load',
      });
      return await use(page, await page.evaluate(() => window.ready));
    } finally {
      await context.close();
    }
  }
  return { inTab, version: await browser.version(), close: () => (server.close(), browser.close()) };
}

/** The time from navigation start until a real key, typed into the first control once that shows, has revealed the field that hangs on it. */
export async function timeFirstKey(page) {
  await page.evaluate(() => {
    document.querySelector('input[type=text],input:not([type])').focus();
    window.answered = new Promise((resolve) => {
      const look = () =>
        document.querySelector('input[name$=b0],input[name="data[b0]"],[data-name=b0] input')?.offsetHeight
          ? resolve(performance.now())
          : requestAnimationFrame(look);
      look();
    });
  });
  await page.keyboard.press('x');
  return page.evaluate(() => window.answered);
}

export async function heapOf(page) {
  const session = await page.createCDPSession();
  for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize / 2 ** 20;
}

/** Runs in the page: the median time from an input event on the first control to the new layout of the field that hangs on it. */
export async function timeToggles() {
  const controls = () => document.querySelectorAll('input[type=text],input[type=number],input:not([type])');
  const trigger = controls()[0];
  let dependent;
  const isShown = () => {
    if (!dependent?.isConnected)
      dependent = document.querySelector('input[name$=b0],input[name="data[b0]"],[data-name=b0] input');
    return dependent?.offsetHeight > 0;
  };
  const nextTask = () => new Promise((resolve) => scheduler.postTask(resolve, { priority: 'background' }));
  const times = [];
  for (let i = 0; i < 21; i++) {
    const wanted = i % 2 === 0;
    trigger.value = wanted ? 'x' : '';
    const start = performance.now();
    for (const type of ['input', 'keyup']) trigger.dispatchEvent(new Event(type, { bubbles: true }));
    // Whatever a library puts off to microtasks counts too.
    for (let ticks = 0; ticks < 20; ticks++) await null;
    while (isShown() !== wanted) {
      if (performance.now() - start > 10_000) throw new Error('the dependent field never changed');
      await nextTask();
    }
    times.push(performance.now() - start);
    await new Promise((resolve) => setTimeout(resolve, 37));
  }
  return times.sort((a, b) => a - b)[10];
}
