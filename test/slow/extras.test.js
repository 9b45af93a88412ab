import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import { demoMarkup } from '../support/demo-markup.js';
import { act, openServed, textOf } from '../support/served.js';
import {
  axeViolations,
  input,
  launch,
  openTab,
  pageOf,
  read,
  scratchFolder,
  SCRIPT,
  serveRoutes,
  startServe,
} from '../support/site.js';

const SCRIPTS = `${SCRIPT}<script src="/hungryform-extras.min.js"></script>`;
const SURVEY = pageOf(demoMarkup('survey').replace(' action="survey"', ''), SCRIPTS);
const VALUES = {
  trip_home: 'IS',
  trip_used: ['cafe', 'wifi'],
  trip_rating_booking: 'Good',
  trip_rating_timing: 'Poor',
  trip_rating_cafe: 'Very good',
  trip_again: 0,
  next_wishes: ['fares', 'late', 'wifi', 'bikes'],
  next_comment: 'Calm',
  next_quote: true,
  next_signature: ['signature.png'],
};

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const tick = (page, name) => page.click(`${input(name)}[value="${VALUES[name]}"]`);
const middleOf = async (handle) => {
  await handle.scrollIntoView();
  const { x, y, width, height } = await handle.boundingBox();
  return [x + width / 2, y + height / 2];
};

async function swipe(page, [x, y], [toX, toY]) {
  await page.touchscreen.touchStart(x, y);
  for (let step = 1; step <= 8; step++)
    await page.touchscreen.touchMove(x + ((toX - x) * step) / 8, y + ((toY - y) * step) / 8);
  await page.touchscreen.touchEnd();
}

describe('the passenger survey', () => {
  it('reaches the server from a touch screen, under a strict content security policy', async (test) => {
    const headers = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
    const { page, submitted } = await openServed(test, browser, SURVEY, { headers, styles: false });
    await page.setViewport({ width: 360, height: 640, hasTouch: true, isMobile: false });
    await (await page.waitForSelector('[role=combobox]')).type('icel');
    await page.tap('[role=option]');
    await page.type(input('trip_used'), 'cafe\nwi\n');
    for (const name of ['trip_rating_booking', 'trip_rating_timing', 'trip_rating_cafe', 'trip_again'])
      await tick(page, name);
    await act(page, 'Next');

    for (const from of [0, 2]) {
      const grips = await page.$$('.hf-grip');
      await middleOf(grips[from + 1]);
      const [start, [x, y]] = [await middleOf(grips[from]), await middleOf(grips[from + 1])];
      await swipe(page, start, [x, y + 12]);
    }
    await page.type(input('next_comment'), 'Calm');
    await page.click(input('next_quote'));
    const [x, y] = await middleOf(await page.waitForSelector('.hf-pad svg', { visible: true }));
    const scrolled = await page.evaluate(() => scrollY);
    await swipe(page, [x - 60, y + 40], [x + 60, y - 40]);
    assert.equal(await page.evaluate(() => scrollY), scrolled);
    assert.equal(await page.$('hf-form [style]'), null);
    await act(page, 'Next');
    await Promise.all([page.waitForNavigation(), act(page, 'Submit')]);
    assert.deepEqual([submitted, page.noise], [[VALUES], []]);
  });

  it('gives the same values with JavaScript off, through plain controls', async (test) => {
    const { page, submitted } = await openServed(test, browser, SURVEY, { script: 'off' });
    await page.select(input('trip_home'), 'IS');
    await page.select(input('trip_used'), 'cafe', 'wifi');
    for (const name of ['trip_rating_booking', 'trip_rating_timing', 'trip_again']) await tick(page, name);
    await act(page, 'Next');
    await tick(page, 'trip_rating_cafe');
    await act(page, 'Next');

    const rank = async (order) => {
      for (const [place, list] of (await page.$$(input('next_wishes'))).entries()) await list.select(order[place]);
    };
    await rank(['fares', 'late', 'late', 'bikes']);
    await act(page, 'Next');
    assert.match(await textOf(page), /each one once/);
    assert.deepEqual(await page.$$eval(input('next_wishes'), (lists) => lists.map(({ value }) => value)), [
      'fares',
      'late',
      'late',
      'bikes',
    ]);
    await rank(VALUES.next_wishes);
    await page.type(input('next_comment'), 'Calm');
    await act(page, 'Next');
    await page.click(input('next_quote'));
    while (!(await textOf(page)).includes('Step 3')) await act(page, 'Next');
    const picture = join(scratchFolder(), 'signature.png');
    writeFileSync(picture, await page.screenshot());
    await (await page.$(input('next_signature'))).uploadFile(picture);
    await act(page, 'Submit');
    assert.deepEqual(submitted, [VALUES]);
  });

  it('stays as the server drew it until both scripts have come, and then keeps what was chosen', async (test) => {
    const markup = pageOf(
      '<hf-form><hf-combobox name="a" options="x, y"></hf-combobox><hf-rank-field name="b" options="x, y"></hf-rank-field></hf-form>',
      '',
    );
    const { page, letScriptIn } = await openServed(test, browser, markup, { script: 'held' });
    assert.deepEqual(await axeViolations(page, { runOnly: ['wcag2a', 'wcag2aa'] }), []);
    await letScriptIn();
    for (const [index, list] of (await page.$$('select')).entries()) await list.select('yyx'[index]);
    await page.focus('select');
    await page.addScriptTag({ url: '/hungryform-extras.min.js?now' });
    await page.waitForSelector('[role=combobox]:focus');
    assert.deepEqual([await read(page, 'values'), await page.$('select')], [{ a: 'y', b: ['y', 'x'] }, null]);
  });

  it('loads in the playground', async (test) => {
    const { origin, stop } = await startServe('demo');
    test.after(stop);
    const page = await openTab(test, browser);
    await page.goto(`${origin}/playground.html`);
    await page.waitForSelector('#values:not(:empty)');
    await page.select('#examples', 'survey.html');
    await page.waitForFunction(() => document.querySelector('#values').textContent.includes('trip_home'));
    assert.ok(await page.frames()[1].waitForSelector('[role=combobox]'));
  });
});

describe('a signature', () => {
  it('is thicker where a pen presses harder, in an app that imports hungryform/extras', async (test) => {
    const contents = "import 'hungryform/extras';";
    const [{ text }] = buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false }).outputFiles;
    const markup = pageOf(
      '<hf-form><hf-signature-field name="s"></hf-signature-field></hf-form>',
      '<script src="/app.js"></script>',
    );
    const page = await openTab(test, browser);
    await page.goto((await serveRoutes(test, { '/': markup, '/app.js': text })).origin);
    const [x, y] = await middleOf(await page.waitForSelector('svg'));
    const session = await page.createCDPSession();
    const thicknessAt = async (force) => {
      const pen = (type, along) =>
        session.send('Input.dispatchMouseEvent', {
          type,
          x: x + along,
          y,
          button: 'left',
          buttons: 1,
          clickCount: 1,
          pointerType: 'pen',
          force,
        });
      await pen('mousePressed', 0);
      for (let along = 10; along < 100; along += 10) await pen('mouseMoved', along);
      await pen('mouseReleased', 100);
      assert.equal(await page.$eval('hf-form', (form) => form.values.s.length), 1);
      return page.$eval('path + path', (ink) => [ink.getBBox().height, ink.closest('hf-form').reset()][0]);
    };
    assert.ok((await thicknessAt(0.9)) > (await thicknessAt(0.2)) * 1.4);
    assert.deepEqual(page.noise, []);
  });
});
