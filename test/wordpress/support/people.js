// What owners and visitors do on the site.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openTab, press, scratchFolder } from '../../support/site.js';

export const ENTRIES = '/wp-admin/edit.php?post_type=hungryform&page=hungryform-entries';
export const THEMES = { classic: 'twentytwentyone', block: 'twentytwentythree' };

const files = scratchFolder();

export function fileOnDisk(name, content) {
  writeFileSync(join(files, name), content);
  return join(files, name);
}

/** WordPress rewrites the address as a form is sent, which counts as a navigation too. */
export const clickAndLoad = (page, selector) =>
  Promise.all([page.waitForNavigation({ ignoreSameDocumentNavigation: true }), page.click(selector)]);
export const textOf = (page, selector = '#wpbody-content') => page.$eval(selector, (element) => element.innerText);
export const linkCalled = (page, text) => page.$eval(`a::-p-text(${text})`, (part) => part.closest('a').href);

export async function screenshot(page, name) {
  mkdirSync('test/screenshots', { recursive: true });
  await page.screenshot({ path: `test/screenshots/wordpress-${name}.png` });
}

/** Enough of RFC 4180 for a file whose every cell is quoted. */
export const readCsv = (text) =>
  [...text.matchAll(/((?:"(?:[^"]|"")*",?)+)\r\n/g)].map(([, row]) =>
    [...row.matchAll(/"((?:[^"]|"")*)"/g)].map(([, cell]) => cell.replaceAll('""', '"')),
  );

export function peopleOf(site, browser) {
  async function open(test, path, cookies = []) {
    const page = await openTab(test, browser);
    page.setDefaultTimeout(20_000);
    await page.setViewport({ width: 1360, height: 900 });
    await page.browserContext().setCookie(...cookies);
    page.on('dialog', (dialog) => dialog.accept());
    page.go = (to) => page.goto(new URL(to, site.origin).href);
    await page.go(path);
    return page;
  }

  const sessions = {};
  async function cookiesOf(user) {
    const reply = await fetch(`${site.origin}/wp-login.php`, {
      method: 'POST',
      body: new URLSearchParams({ log: user, pwd: user }),
      redirect: 'manual',
    });
    return reply.headers.getSetCookie().map((cookie) => cookie.split(';')[0].split('='));
  }

  return {
    visit: (test, path) => open(test, path),

    async signIn(test, user, path) {
      const cookies = (sessions[user] ??= await cookiesOf(user));
      return open(
        test,
        path,
        cookies.map(([name, value]) => ({ name, value, domain: '127.0.0.1' })),
      );
    },

    /** A request with that user's cookies, or with none. */
    async request(user, address, init) {
      const cookies = user ? (sessions[user] ??= await cookiesOf(user)) : [];
      const headers = { cookie: cookies.map((pair) => pair.join('=')).join('; ') };
      return fetch(new URL(address, site.origin), { headers, redirect: 'manual', ...init });
    },

    /** Gives the post's ID. */
    publish: (type, content, more = {}) =>
      site.php('wp_set_current_user(1); return wp_insert_post(wp_slash($given));', {
        post_type: type,
        post_title: 'Plots',
        post_status: 'publish',
        post_content: content,
        ...more,
      }),

    /** Publishes a form, and a page with its shortcode. */
    async place(markup) {
      const id = this.publish('hungryform', markup);
      const path = `/?page_id=${this.publish('page', `[hungryform id="${id}"]`)}`;
      const html = await (await fetch(site.origin + path)).text();
      return { id, path, action: /<hf-form action="([^"]*)/.exec(html)?.[1].replaceAll('&amp;', '&') };
    },

    /** Presses Submit, and gives what the form then says. */
    async submit(page, label = 'Submit') {
      await page.$eval('hf-form', (form) => {
        const on = (type) => new Promise((resolve) => form.addEventListener(type, () => resolve(type)));
        window.outcome = Promise.race([on('hf-success'), on('hf-failure')]);
      });
      await press(page, label);
      const isThanked = (await page.evaluate(() => window.outcome)) === 'hf-success';
      await page.waitForSelector(isThanked ? 'hf-done:not([hidden]),.hf-sent' : '.hf-summary');
      return { isThanked, text: await textOf(page, 'hf-form') };
    },

    entriesOf: (form) =>
      site
        .php(
          'return $wpdb->get_results("SELECT * FROM wp_hungryform_entries WHERE form_id = $given ORDER BY id");',
          form.id,
        )
        .map((row) => {
          const data = JSON.parse(row.data);
          return { ...row, ...data, values: Object.fromEntries(data.answers.map(({ key, value }) => [key, value])) };
        }),

    storedFiles() {
      mkdirSync(join(site.root, 'wp-content/uploads/hungryform'), { recursive: true });
      return readdirSync(join(site.root, 'wp-content/uploads/hungryform')).filter((name) => name !== 'index.html');
    },
  };
}

/** Posts pairs as the form's script does. */
export async function send({ action }, pairs) {
  const body = new FormData();
  const list = (Array.isArray(pairs) ? pairs : Object.entries(pairs)).map(([key, value], index) => {
    if (typeof value === 'string') return [key, value];
    body.append(`hungryform_${index}`, value);
    return [key, value.name, `hungryform_${index}`];
  });
  body.append('hungryform', JSON.stringify(list));
  return readReply(await fetch(action, { method: 'POST', body }));
}

export const readReply = async (reply) => ({ status: reply.status, headers: reply.headers, ...(await reply.json()) });

export function assertRefused({ status, errors }, expectedStatus, message, key = '') {
  assert.equal(status, expectedStatus, JSON.stringify(errors));
  assert.match(errors[key], message);
}
