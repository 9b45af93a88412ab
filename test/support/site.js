// What the Node tests share: a browser, servers on loopback, and the command.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './chromium.js';

const CLI = resolve('dist/cli.js');
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const SCRIPT = '<script src="/hungryform.min.js"></script>';
export const pageOf = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body><main>${body}</main></body></html>`;

const scratchFolders = [];
process.on('exit', () =>
  scratchFolders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })),
);

export function scratchFolder() {
  scratchFolders.push(mkdtempSync(join(tmpdir(), 'hungryform-')));
  return scratchFolders.at(-1);
}

export const launch = async () => puppeteer.launch(await chromiumOptions());

/** A tab in a context of its own, closed with the test. `page.noise` lists what a quiet page would not have done. */
export async function openTab(test, browser, context) {
  const owner = context ?? (await browser.createBrowserContext());
  if (!context) test.after(() => owner.close());
  const page = await owner.newPage();
  page.setDefaultTimeout(15_000);
  page.noise = [];
  page.on('console', (message) => /error|warn/.test(message.type()) && page.noise.push(message.text()));
  page.on('pageerror', (error) => page.noise.push(String(error)));
  page.on(
    'request',
    (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && page.noise.push(`requested ${request.url()}`),
  );
  return page;
}

export async function listen(test, server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves pages by path and the built files, and records posts. A route may be a function of the response. */
export async function serveRoutes(test, routes, headers = {}) {
  const posts = [];
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname;
    if (request.method === 'POST')
      posts.push({ path, type: request.headers['content-type'], body: await buffer(request) });
    const built = /^\/(hungryform(-extras)?|locales\/[\w-]+)\.min\.js$/.test(path)
      ? readFileSync(`dist${path}`)
      : undefined;
    const route = routes[path] ?? built ?? pageOf('<h1>Received</h1>', '');
    if (typeof route === 'function') return route(response);
    const type = path.endsWith('.js') ? 'text/javascript' : path.endsWith('.css') ? 'text/css' : 'text/html';
    response.writeHead(200, { 'content-type': type, ...headers }).end(route);
  });
  return { origin: await listen(test, server), posts };
}

export const hungryform = (args, options) =>
  spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', ...options });

/** Starts `hungryform serve`, and gives the address that it prints. */
export async function startServe(...args) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await once(child.stdout, 'data');
  return { origin: /http:\/\/[\d.:]+/.exec(output)[0], stop: () => child.kill() };
}

export const settled = (page) =>
  page.$eval(
    'hf-form',
    async (form) => void (await new Promise((done) => setTimeout(done, 20)), await form.updateComplete),
  );
export const read = (page, property) => page.$eval('hf-form', (form, name) => form[name], property);
export const input = (name) => `:is(input,select,textarea)[name="${name}"]`;

/** Clicks the visible button or link whose text starts so. */
export async function press(page, label) {
  const find = (start) =>
    [...document.querySelectorAll('button,a')].find(
      (each) => each.checkVisibility() && each.textContent.replace(/\s+/g, ' ').trim().startsWith(start),
    );
  await (await page.waitForFunction(find, {}, label)).click();
}

export async function turn(page, label, to) {
  await press(page, label);
  await page
    .waitForFunction((name) => document.querySelector('hf-form').page === name, {}, to)
    .catch(async () => {
      throw new Error(`${label} did not lead to ${to}: ${JSON.stringify(await read(page, 'errors'))}`);
    });
  await settled(page);
}

export async function axeViolations(page, options = {}) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate(
    (given) => globalThis.axe.run({ iframes: false, preload: false, ...given }),
    options,
  );
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' ')}`);
}
