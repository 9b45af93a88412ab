// For the tests of what a server draws.
import { getRequestListener } from '@hono/node-server';
import { serveForm } from 'hungryform/render';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { input, listen, openTab } from './site.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

/**
 * Opens a form that `serveForm` handles. `script` is `on`, `off`, or `held` until `letScriptIn()`.
 * `submitted` gets the values of each valid post, with files by name.
 */
export async function openServed(test, browser, markup, { script = 'on', headers = {}, query = '', ...options } = {}) {
  const submitted = [];
  const onSubmit = ({ values }) =>
    void submitted.push(JSON.parse(JSON.stringify(values, (_, value) => (value instanceof File ? value.name : value))));
  const handle = serveForm(markup, { onSubmit, ...options });
  const answer = async (request) => {
    const { pathname } = new URL(request.url);
    const type = TYPES[extname(pathname)];
    if (pathname.endsWith('hungryform.min.js'))
      return new Response(
        script === 'held' && !request.url.endsWith('?now') ? '' : readFileSync('dist/hungryform.min.js'),
        { headers: { 'content-type': type } },
      );
    if (pathname.endsWith('hungryform-extras.min.js'))
      return new Response(
        script === 'held' && !request.url.endsWith('?now') ? '' : readFileSync('dist/hungryform-extras.min.js'),
        { headers: { 'content-type': type } },
      );
    if (extname(pathname))
      return new Response(type === 'text/css' ? readFileSync(`demo${pathname}`) : '', {
        headers: { 'content-type': type ?? 'image/svg+xml' },
      });
    const response = await handle(request);
    for (const [name, value] of Object.entries(headers)) response.headers.set(name, value);
    return response;
  };
  const origin = await listen(test, createServer(getRequestListener(answer, { overrideGlobalObjects: false })));
  const page = await openTab(test, browser);
  await page.setJavaScriptEnabled(script !== 'off');
  await page.goto(`${origin}/${query}`);
  const letScriptIn = async () => {
    await page.addScriptTag({ url: '/hungryform.min.js?now' });
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100))));
  };
  return { page, submitted, letScriptIn };
}

/** Presses the visible button or link whose text starts so, and waits for the page that it may post for. Needs no script. */
export async function act(page, label) {
  const target = await page.evaluateHandle(
    (start) =>
      [...document.querySelectorAll('button,a')].find(
        (each) => each.checkVisibility() && each.textContent.replace(/\s+/g, ' ').trim().startsWith(start),
      ),
    label,
  );
  if (!target.asElement()) throw new Error(`nothing says "${label}" in: ${await textOf(page)}`);
  const posts = await target.evaluate(({ name }) => name === 'hf:go');
  await Promise.all([
    posts ? page.waitForNavigation() : new Promise((resolve) => setTimeout(resolve, 250)),
    target.click(),
  ]);
}

export const textOf = (page, selector = 'hf-form') =>
  page.$eval(selector, ({ innerText }) => innerText.replace(/\s+/g, ' '));

/** Answers, with real keys and clicks, those of these questions that are on show. Gives their names. */
export async function answerShown(page, answers) {
  const answered = [];
  for (const [name, answer] of Object.entries(answers)) {
    const controls = [];
    for (const control of await page.$$(input(name)))
      if (await control.evaluate((each) => each.checkVisibility())) controls.push(control);
    if (controls.length === 0) continue;
    const type = await controls[0].evaluate((each) => each.type);
    if (type === 'file') await controls[0].uploadFile(answer);
    else if (type.startsWith('select')) await controls[0].select(answer);
    else if (/radio|checkbox/.test(type)) await page.click(`${input(name)}[value="${answer}"]`);
    else for (const [index, text] of [answer].flat().entries()) await controls[index].type(text);
    answered.push(name);
  }
  return answered;
}
