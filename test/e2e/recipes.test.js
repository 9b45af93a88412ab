import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { input, launch, openTab, pageOf, press, read, serveRoutes } from '../support/site.js';

const RECIPES = Object.fromEntries(
  [...readFileSync('docs/recipes.md', 'utf8').matchAll(/^## (.*)[^]*?```html\n([^]*?)```/gm)].map(([, title, html]) => [
    title,
    html.includes('<hf-form') ? html : `<hf-form>${html}</hf-form>`,
  ]),
);

for (const [title, posts] of Object.entries({
  'Consent with a link': { 'terms=0': ['terms'], 'terms=1': [] },
  '"Other" with a text box': { 'pets=Other': ['other_pet'], 'pets=Cat&pets=None+of+these': ['pets'], 'pets=Cat': [] },
  'An age limit': { 'born=2008-06-16': ['born'], 'born=2008-06-15': [] },
  'A date range': {
    'arrive=2026-06-14&leave=2026-06-14': ['arrive', 'leave'],
    'arrive=2026-07-01&leave=2026-08-01': ['leave'],
    'arrive=2026-07-01&leave=2026-07-31': [],
  },
})) {
  it(`the recipe ${title} does what it says`, async () => {
    const form = loadForm(RECIPES[title], { today: '2026-06-15' });
    for (const [post, names] of Object.entries(posts))
      assert.deepEqual(Object.keys((await form.validate(post)).errors), names);
  });
}

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

async function open(test, html, routes) {
  const { origin, posts } = await serveRoutes(test, { '/': pageOf(html), ...routes });
  const page = await openTab(test, browser);
  await page.goto(origin);
  await page.type(input('message'), 'Hi');
  return { page, posts };
}

it("the captcha recipe posts a token that a widget's script adds", async (test) => {
  const { page, posts } = await open(test, RECIPES['A captcha']);
  await page.$eval('[data-sitekey]', (widget) => (widget.innerHTML = '<input type="hidden" name="token" value="t">'));
  await Promise.all([page.waitForNavigation(), press(page, 'Submit')]);
  assert.equal(String(posts[0].body), 'token=t&message=Hi');
});

it("the recipe for a hosted service shows another site's errors, then its success", async (test) => {
  const replies = [
    [422, { errors: [{ field: 'email', message: 'Blocked' }] }],
    [200, { ok: true }],
  ];
  const service = await serveRoutes(test, {
    '/YOUR-FORM-ID'(response) {
      const [status, json] = replies.shift();
      response
        .writeHead(status, { 'access-control-allow-origin': '*', 'content-type': 'application/json' })
        .end(JSON.stringify(json));
    },
  });
  const { page } = await open(
    test,
    RECIPES['A hosted form service'].replace('https://forms.example.com', service.origin),
  );
  await page.type(input('email'), 'a@b.c');
  await press(page, 'Send message');
  await page.waitForSelector('.hf-summary:focus');
  assert.deepEqual(await read(page, 'errors'), { email: 'Blocked' });
  await press(page, 'Send message');
  await page.waitForSelector('hf-done:focus');
});
