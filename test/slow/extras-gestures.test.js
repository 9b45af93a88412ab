import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { launch, openTab, pageOf, press, read, SCRIPT, serveRoutes, settled } from '../support/site.js';

const SCRIPTS = `${SCRIPT}<script src="/hungryform-extras.min.js"></script>`;
const BOOTSTRAP = {
  '/bootstrap.js': readFileSync('node_modules/bootstrap/dist/js/bootstrap.bundle.min.js'),
  '/bootstrap.css': readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css'),
};
const STRICT = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

async function open(test, body, head = '', headers = STRICT) {
  const page = await openTab(test, browser);
  await page.setViewport({ width: 800, height: 600, hasTouch: true });
  await page.goto((await serveRoutes(test, { '/': pageOf(body, SCRIPTS + head), ...BOOTSTRAP }, headers)).origin);
  await settled(page);
  return page;
}

async function middleOf(handle) {
  const { x, y, width, height } = await handle.boundingBox();
  return [x + width / 2, y + height / 2];
}

describe("a combobox's list", () => {
  it('is wheeled from the last country up to the first, and leaves the page where it is', async (test) => {
    const page = await open(
      test,
      `<hf-form><hf-combobox name="c" options-from="countries" value="ZW"></hf-combobox></hf-form>${'<p>More</p>'.repeat(60)}`,
    );
    await page.evaluate(() => scrollTo(0, 20));
    await page.click('[role=combobox]');
    const list = await page.waitForSelector('[role=listbox]', { visible: true });
    await page.mouse.move(...(await middleOf(list)));
    const isAtTop = () => list.evaluate((each) => each.scrollTop === 0 && each.firstElementChild.ariaPosInSet === '1');
    for (let turns = 0; turns < 200 && !(await isAtTop()); turns++) {
      await page.mouse.wheel({ deltaY: -400 });
      await settled(page);
    }
    await page.mouse.wheel({ deltaY: -400 });
    await settled(page);
    assert.deepEqual([await isAtTop(), await page.evaluate(() => scrollY), page.noise], [true, 20, []]);
  });

  it('is whole in a browser that has no popovers', async (test) => {
    const page = await open(
      test,
      '<dialog><hf-form><hf-combobox name="c" options-from="countries"></hf-combobox></hf-form></dialog>',
    );
    await page.$eval('dialog', (dialog) => {
      for (const name of ['popover', 'togglePopover']) delete HTMLElement.prototype[name];
      dialog.showModal();
    });
    await page.type('[role=combobox]', 'guinea');
    await page.touchscreen.tap(...(await middleOf(await page.$('[role=option]:last-child'))));
    await settled(page);
    assert.deepEqual([await read(page, 'values'), page.noise], [{ c: 'PG' }, []]);
  });
});

describe('in a Bootstrap modal, Escape', () => {
  async function openModal(test, markup) {
    const page = await open(
      test,
      `<div class="modal" tabindex="-1"><div class="modal-dialog modal-dialog-scrollable"><div class="modal-content"><div class="modal-body"><hf-form>${markup}</hf-form></div></div></div></div>`,
      '<link rel="stylesheet" href="/bootstrap.css"><script src="/bootstrap.js"></script>',
      {},
    );
    await page.evaluate(() => new globalThis.bootstrap.Modal('.modal').show());
    const staysAtEscape = async () => {
      await page.keyboard.press('Escape');
      await settled(page);
      return (await page.$('.modal.show')) !== null;
    };
    return { page, staysAtEscape };
  }

  for (const typed of ['n', 'nothing'])
    it(`closes what a search for "${typed}" shows, and only then the modal`, async (test) => {
      const { page, staysAtEscape } = await openModal(
        test,
        '<hf-combobox name="c" options-from="countries"></hf-combobox>',
      );
      await page.type('[role=combobox]', typed);
      await page.waitForSelector(':popover-open');
      assert.deepEqual(
        [await staysAtEscape(), await page.$(':popover-open'), await staysAtEscape()],
        [true, null, false],
      );
    });

  it('calls off a drag, and only then closes the modal', async (test) => {
    const { page, staysAtEscape } = await openModal(test, '<hf-rank-field name="r" options="a, b, c"></hf-rank-field>');
    const [x, y] = await middleOf(await page.$('.hf-grip'));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y + 110, { steps: 4 });
    await page.waitForSelector('.hf-dragged:last-child');
    assert.equal(await staysAtEscape(), true);
    await page.mouse.up();
    assert.deepEqual([await read(page, 'values'), await staysAtEscape()], [{ r: [] }, false]);
  });
});

describe('a signature pad', () => {
  /** Where each contact lands, in pixels from the pad's corner, and its radius. A touch screen may not tell a hand's size. */
  const CONTACTS = {
    pen: [40, 40],
    finger: [40, 110, 12],
    thumb: [40, 110, 40],
    palm: [420, 180, 55],
    hand: [420, 180, 1],
    dot: [40, 75, 12],
  };

  /** Plays steps such as "palm down" and "pen 100", which is a move to the right. Says whose ink is kept. */
  async function play(page, steps) {
    const session = await page.createCDPSession();
    const pad = await (await page.$('svg')).boundingBox();
    const touches = new Map();
    const gone = {};
    async function send(name, act) {
      const [left, top, radius] = CONTACTS[name];
      const [x, y] = [pad.x + left + gone[name], pad.y + top];
      if (name === 'pen') {
        const type = { down: 'mousePressed', up: 'mouseReleased' }[act] ?? 'mouseMoved';
        const button =
          act === 'hovers' ? {} : { button: 'left', buttons: act === 'up' ? 0 : 1, clickCount: 1, force: 0.5 };
        return session.send('Input.dispatchMouseEvent', { type, x, y, pointerType: 'pen', ...button });
      }
      const point = { x, y, radiusX: radius, radiusY: radius, id: Object.keys(CONTACTS).indexOf(name) };
      if (act === 'up' || act === 'cancelled') touches.delete(name);
      else touches.set(name, point);
      const type = { down: 'touchStart', up: 'touchEnd', cancelled: 'touchCancel' }[act] ?? 'touchMove';
      return session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: act === 'up' ? [point] : [...touches.values()],
      });
    }
    for (const [name, act] of steps.split(', ').map((step) => step.split(' '))) {
      if (act === 'down' || act === 'hovers') gone[name] = 0;
      if (!Number(act)) await send(name, act);
      else
        for (let quarter = 0; quarter < 4; quarter++) {
          gone[name] += act / 4;
          await send(name, 'move');
        }
    }
    await settled(page);
    return page.$eval('hf-form', inkedRows, pad.width);
  }

  /** Runs in the page, and reads the picture that would be sent. */
  async function inkedRows(form, padWidth) {
    const [file] = form.values.s;
    if (!file) return [];
    const bitmap = await createImageBitmap(file);
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d', { willReadFrequently: true });
    context.drawImage(bitmap, 0, 0);
    const hasInk = ([, y]) =>
      context.getImageData(0, (y * bitmap.width) / padWidth - 8, bitmap.width, 16).data.some((level) => level < 128);
    return Object.entries({ pen: 40, finger: 110, hand: 180, dot: 75 })
      .filter(hasInk)
      .map(([name]) => name);
  }

  const openPad = (test) => open(test, '<hf-form><hf-signature-field name="s"></hf-signature-field></hf-form>');
  const PEN = 'pen down, pen 120, pen up';
  const FINGER = 'finger down, finger 120, finger up';

  for (const [steps, ink] of [
    [`hand down, hand 40, ${PEN}, hand 40, hand up`, ['pen']],
    [`hand down, hand 40, hand up, ${PEN}`, ['pen']],
    ['hand down, hand 40, pen down, pen 60, hand up, pen 60, pen up', ['pen']],
    ['pen down, pen 60, hand down, hand 40, pen 60, pen up, hand 40, hand up', ['pen']],
    ['hand down, hand 40, pen down, pen 60, hand cancelled, pen 60, pen up', ['pen']],
    [`${PEN}, hand down, hand 40, hand up`, ['pen']],
    ['hand down, hand 40, pen hovers, hand up', []],
    ['hand down, hand 40, hand cancelled', []],
    ['palm down, palm 60, palm up', []],
    [FINGER, ['finger']],
    ['thumb down, thumb 200, thumb up', ['finger']],
    [`${FINGER}, palm down, palm 20, palm up`, ['finger']],
    [`${FINGER}, pen down, pen up`, ['finger']],
    [`${FINGER}, dot down, dot up`, ['finger', 'dot']],
    ['palm down, palm 60, finger down, finger 40, finger up, palm up', ['finger']],
    [`hand down, hand 20, ${FINGER}, hand 20, hand up`, ['finger']],
    ['hand down, hand 20, finger down, hand up, finger 120, finger up', ['finger']],
    ['finger down, finger 60, hand down, hand 20, finger 60, finger up, hand up', ['finger']],
  ])
    it(`keeps the ink of ${ink.join(' and ') || 'nothing'} after: ${steps}`, async (test) => {
      const page = await openPad(test);
      assert.deepEqual([await play(page, steps), page.noise], [ink, []]);
    });

  it("takes a finger again once a pen's signature is cleared", async (test) => {
    const page = await openPad(test);
    assert.deepEqual(await play(page, PEN), ['pen']);
    await press(page, 'Clear');
    assert.deepEqual(await play(page, FINGER), ['finger']);
  });
});
