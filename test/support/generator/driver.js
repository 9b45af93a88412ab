// Takes a generated form through a real browser and a real `serveForm`, in any of five ways.
import { getRequestListener } from '@hono/node-server';
import { serveForm } from 'hungryform/render';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../chromium.js';
import { listen, openTab } from '../site.js';
import { generate, scriptTags, SERVERS_MESSAGE } from './generate.js';
import { Hands } from './hands.js';
import './locales.js';
import { Person } from './person.js';

export const WAYS = ['script', 'no script', 'late script', 'reload', "server's error"];

/** The script draws a signature's picture, where with no script the person uploads one. */
const plainValues = (json) =>
  JSON.parse(json, (_, value) => (value?.name === 'signature.png' ? { name: value.name } : value));
const asJson = (values) =>
  JSON.stringify(values, (_, value) => (value instanceof File ? { name: value.name, size: value.size } : value));

const reply = (body, type = 'text/html', headers = {}) =>
  new Response(body, { headers: { 'content-type': `${type}; charset=utf-8`, ...headers } });

/** The server's side of one visit. */
function hostOf(form, way, scriptUrls) {
  const host = { sent: [], posts: [], isScriptHeld: way === 'late script', mustReject: way === "server's error" };
  const handle = serveForm(form.page, {
    after: ({ values }) => void (host.lastChecked = asJson(values)),
    onSubmit({ values }) {
      if (!host.mustReject) return void host.sent.push(asJson(values));
      host.mustReject = false;
      const names = Object.keys(values).filter((name) => name in form.answers);
      return { errors: { [names[form.seed % names.length] ?? '']: SERVERS_MESSAGE } };
    },
  });
  // Where a script runs from the start, a page need not have been drawn. A server draws in no shadow root.
  const isStatic = way === 'script' || (way === 'reload' && (form.stands === 'shadow root' || form.seed % 2));
  host.answer = async (request) => {
    const isPost = request.method === 'POST';
    if (isPost)
      host.posts.push({ type: request.headers.get('content-type'), body: await request.clone().arrayBuffer() });
    const response = isStatic && !isPost ? reply(form.staticPage) : await handle(request);
    const text = await response.text();
    return new Response(
      text.replace(scriptTags(form.scripts), host.isScriptHeld ? '' : scriptTags(scriptUrls)),
      response,
    );
  };
  return host;
}

/** No way uses the browser's Back, and pages load faster where Chromium need not keep the last one. */
async function launchBrowser() {
  const options = await chromiumOptions();
  return puppeteer.launch({
    ...options,
    protocolTimeout: 30_000,
    args: [...options.args, '--disable-features=BackForwardCache,RenderDocument'],
  });
}

/** One browser, tab and server, closed with the test, for any number of visits in turn. */
export async function openDriver(test) {
  const browser = await launchBrowser();
  test.after(() => browser.close());
  const scriptsByUrl = new Map();
  let host;
  const answer = (request) => {
    const { pathname } = new URL(request.url);
    if (scriptsByUrl.has(pathname))
      return reply(scriptsByUrl.get(pathname), 'text/javascript', { 'cache-control': 'max-age=86400' });
    return pathname === '/form' ? host.answer(request) : reply('<!doctype html><title>Another page</title>');
  };
  const origin = await listen(test, createServer(getRequestListener(answer, { overrideGlobalObjects: false })));
  const tab = await openTab(test, browser, browser.defaultBrowserContext());
  tab.on('dialog', (dialog) => dialog.accept());

  function urlOf(script) {
    const url = `/${createHash('sha1').update(script).digest('hex')}.js`;
    scriptsByUrl.set(url, script);
    return url;
  }

  async function letScriptIn(urls) {
    host.isScriptHeld = false;
    // In either order, since the manual allows both.
    for (const url of host.posts.length % 2 ? urls : urls.toReversed()) await tab.addScriptTag({ url });
    await tab.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  }

  async function forgetDrafts() {
    await tab.goto(`${origin}/blank`);
    await tab.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  }

  /**
   * Fills in a form from `generate` in one way. `scripts` are the texts to serve in place of the form's built files.
   * `interruptAt` is the step before which the script comes or the page is reloaded.
   *
   * Gives `result`, which is for comparing, and the `posts` that the server got.
   */
  async function visit(form, way = 'script', { scripts, interruptAt = 1 } = {}) {
    const urls = (scripts ?? form.scripts.map((path) => readFileSync(`dist${path}`, 'utf8'))).map(urlOf);
    host = hostOf(form, way, urls);
    const hands = new Hands(tab, form.habits.usesMouse);
    const person = new Person(hands, form);
    const isSent = () => host.sent.length > 0;
    let wasInterrupted = false;

    async function interrupt(step) {
      if (step !== interruptAt || !/late|reload/.test(way)) return;
      wasInterrupted = true;
      person.diary.push(`(${way})`);
      await (way === 'reload' ? hands.load(() => tab.reload()) : letScriptIn(urls));
    }

    /** The script holds wrong answers back, so they reach the server as they would by a Save button. */
    async function sendPastTheChecks() {
      wasInterrupted = true;
      person.diary.push('(sent unchecked)');
      await hands.watch(() => hands.ask('sendUnchecked'));
      if (!isSent()) await person.fillIn(isSent);
    }

    async function resultOf() {
      if (!(await person.fillIn(isSent, interrupt)) && way === "server's error") await sendPastTheChecks();
      const errors = [...person.errors].sort();
      if (isSent()) return { valid: true, values: plainValues(host.sent[0]), sends: host.sent.length, errors };
      const values = plainValues((await hands.ask('isLive')) ? await hands.ask('values') : host.lastChecked);
      // With no script, they are not asked for until the last page.
      for (const name in values) if (person.answers[name]?.isEarlySecret) delete values[name];
      return { valid: false, values, stop: person.stop, errors };
    }

    await tab.setJavaScriptEnabled(way !== 'no script');
    tab.noise.length = 0;
    await tab.goto(`${origin}/form?${form.query}`);
    hands.arrived();
    const result = await resultOf().catch((error) => ({ failure: String(error) }));
    // A browser logs each reply that is not a success, and the first script says so if the second is late.
    const expected = way === 'late script' ? /status of 422|needs hungryform-extras/ : /status of 422/;
    result.noise = tab.noise.filter((line) => !expected.test(line));
    if (form.settings.persist) await forgetDrafts();
    const { steps, diary, rejections } = person;
    return { result, posts: host.posts, steps, diary, wasInterrupted: wasInterrupted || rejections > 0 };
  }

  /** Gives the form of that seed, and its visit in each of the five ways. */
  async function visitEveryWay(seed, { scripts } = {}) {
    const form = generate(seed);
    const withDraft = form.settings.persist ? form : generate(seed, { persist: 'session' });
    const visits = { script: await visit(form, 'script', { scripts }) };
    const interruptAt = Math.min(
      Math.ceil(form.habits.interruptedAt * (visits.script.steps - 1)),
      visits.script.steps - 1,
    );
    for (const way of WAYS.slice(1))
      visits[way] = await visit(way === 'reload' ? withDraft : form, way, { scripts, interruptAt });
    return { form, visits };
  }

  return { visit, visitEveryWay };
}
