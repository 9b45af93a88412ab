import {
  aTimeout,
  all,
  control,
  enter,
  expect,
  mailbox,
  openFrame,
  SCRIPT,
  settle,
  waitUntil,
} from '../support/form.js';
import { drawn } from './shared.js';

const form = (
  label = 'A',
) => `<hf-form id="f"><hf-page name="p"><hf-text-field name="a" label="${label}" filters="trim" required></hf-text-field>
  <hf-group name="g" dependency="a = 'more'"><hf-text-field name="b"></hf-text-field></hf-group>
  <hf-repeat name="r"><hf-text-field name="c"></hf-text-field></hf-repeat></hf-page><hf-page name="q"></hf-page></hf-form>`;
const FRESH = ['p_a', 'p_g_b', 'p_r_1_c', 'Add another', 'Next'];

const once = (page, type) => new Promise((resolve) => page.document.addEventListener(type, resolve, { once: true }));
async function settledForm(page) {
  await aTimeout(50);
  await settle(page.document);
  return page.document.querySelector('hf-form');
}

describe('Turbo', () => {
  const HEAD = `<head>${SCRIPT}<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script></head>`;

  it('restores a snapshot with its answers and rows, drawn once', async () => {
    const page = await openFrame(`${HEAD}<body>${form()}`);
    const original = await settledForm(page);
    await enter(control(original, 'p_a'), 'more');
    original.querySelector('.hf-add').click();
    await settledForm(page);
    await enter(control(original, 'p_r_2_c'), 'second');
    const before = drawn(original);

    page.Turbo.visit(mailbox({ html: `${HEAD}<body><h1>Elsewhere</h1>` }).url);
    await once(page, 'turbo:load');
    page.history.back();
    await once(page, 'turbo:load');
    const restored = await settledForm(page);
    expect([restored === original, drawn(restored)]).to.deep.equal([false, before]);
    expect(all(restored, 'input').map(({ value }) => value)).to.deep.equal(['more', '', '', 'second']);
  });

  it('keeps answers, focus and what is hidden through a morph', async () => {
    const page = await openFrame(`${HEAD}<body>${form()}`);
    const original = await settledForm(page);
    const input = control(original, 'p_a');
    input.focus();
    await enter(input, 'typed');
    page.Turbo.renderStreamMessage(
      `<turbo-stream action="replace" method="morph" target="f"><template>${form('New label')}</template></turbo-stream>`,
    );
    await waitUntil(() => original.querySelector('label')?.textContent === 'New label', 'not morphed', {
      timeout: 5000,
    });
    await settledForm(page);
    expect([drawn(original), input.value, page.document.activeElement === input]).to.deep.equal([FRESH, 'typed', true]);
    expect(all(original, 'hf-page,hf-group').map((each) => [each.hidden, each.getAttribute('role')])).to.deep.equal([
      [false, 'group'],
      [true, 'group'],
      [true, null],
    ]);
  });
});

describe('htmx', () => {
  const HEAD = `${SCRIPT}<script src="/node_modules/htmx.org/dist/htmx.js"></script>`;

  it('swaps a form in', async () => {
    const page = await openFrame(`${HEAD}<div hx-get="${mailbox({ html: form() }).url}" hx-trigger="click">Load</div>`);
    page.document.querySelector('div').click();
    await once(page, 'htmx:afterSettle');
    expect(drawn(await settledForm(page))).to.deep.equal(FRESH);
  });

  it('posts the checked, visible answers through an enclosing form, and not on Next', async () => {
    const box = mailbox({ html: '<p id="thanks">Thanks</p>' });
    const page = await openFrame(
      `${HEAD}<form hx-post="${box.url}"><input type="hidden" name="csrf" value="t">${form()}</form>`,
    );
    const element = await settledForm(page);
    const proceed = async () => {
      element.querySelector('[type=submit]').click();
      await settledForm(page);
    };
    await proceed();
    await enter(control(element, 'p_a'), ' x ');
    await proceed();
    expect([element.page, await box.received()]).to.deep.equal(['q', []]);
    await proceed();
    expect((await box.first()).entries).to.deep.equal([
      ['csrf', 't'],
      ['p_a', 'x'],
      ['p_r', '1'],
      ['p_r_1_c', ''],
    ]);
    await waitUntil(() => page.document.querySelector('#thanks'), 'not swapped', { timeout: 5000 });
  });
});
