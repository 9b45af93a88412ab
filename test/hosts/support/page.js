import { after, before } from 'node:test';
import { launch, openTab, pageOf, serveRoutes } from '../../support/site.js';

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

export const newTab = (test) => openTab(test, browser);

/** A page with this body, which then runs the app's script. */
export async function openApp(test, script, body = '<div id="app"></div>', head = '') {
  const { origin } = await serveRoutes(test, {
    '/': pageOf(`${body}<script src="/app.js"></script>`, head),
    '/app.js': script,
  });
  const page = await newTab(test);
  await page.goto(origin);
  return page;
}

export async function retype(page, selector, text) {
  await page.focus(selector);
  await page.$eval(selector, (control) => control.select());
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

/** Frameworks render in their own time, so this asks until the check passes, and else throws its last failure. */
export async function eventually(check) {
  for (let tries = 0; ; tries++) {
    try {
      return await check();
    } catch (error) {
      if (tries === 150) throw error;
      await new Promise((resolve) => setTimeout(resolve, 40));
    }
  }
}
