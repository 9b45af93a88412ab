import {
  aTimeout,
  all,
  button,
  click,
  control,
  enter,
  expect,
  field,
  isShown,
  JOB_ANSWERS,
  JOB_HISTORY,
  mailbox,
  mount,
  openFrame,
  posted,
  SCRIPT,
  settle,
  takeLogs,
  type,
} from '../support/form.js';

const wordpress = async (name) => (await fetch(`/test/wordpress/${name}.html`)).text();

describe('markup that has been through WordPress', () => {
  for (const name of ['job-history-in-div', 'job-history-with-plugin']) {
    it(`${name} works`, async () => {
      const form = await mount(await wordpress(name));
      form.values = JOB_ANSWERS;
      await form.goTo('third');
      await settle();
      expect(
        all(form, 'input,textarea,br')
          .filter(isShown)
          .map((each) => each.name),
      ).to.deep.equal(['third_occupation']);
      await type(control(form, 'third_occupation'), 'x');
      expect(posted(form).at(-1)).to.deep.equal(['third_employment_history_history', 'Default value']);
      await expect(form).to.be.accessible();
    });
  }

  it('order-in-div works', async () => {
    const form = await mount(await wordpress('order-in-div'));
    await click(button(form, 'Add another'));
    await enter(control(form, 'item_2_seeds'), 'kale');
    expect([form.values.total, all(form, 'br').some(isShown)]).to.deep.equal([7.25, false]);
  });

  it('application-with-plugin works', async () => {
    const form = await mount((await wordpress('application-with-plugin')).replace(' history', ''));
    form.values = { loan_purpose: 'home', loan_works: ['Roof'], loan_amount: 12_000 };
    expect([form.values.loan_monthly, await form.next(), form.page]).to.deep.equal([319, true, 'you']);
  });

  it('says so when wpautop has cut a field off from its form', async () => {
    const form = await mount(await wordpress('job-history-bare'));
    expect([
      takeLogs().map((line) => line.includes('<hf-text-area> is outside any <hf-form>')),
      form.page,
    ]).to.deep.equal([[true], 'first']);
  });

  it('cannot make the library run script', async () => {
    const page = await openFrame(
      `${SCRIPT}<script>console.error = () => {}</script>${await wordpress('hostile-with-plugin')}`,
    );
    const form = page.document.querySelector('hf-form');
    await settle(page.document);
    form.addEventListener('hf-submit', (event) => event.preventDefault());
    for (const input of all(form, 'input,select')) for (const act of ['focus', 'blur']) input[act]();
    control(form, 'a').click();
    await aTimeout(100);
    expect([page.ran, control(form, 'a').type, form.querySelector('img'), form.action]).to.deep.equal([
      undefined,
      'text',
      null,
      'window.ran=1',
    ]);
  });
});

describe("a site's own CSS", () => {
  for (const [name, head] of Object.entries({
    Bootstrap: '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">',
    "Tailwind's reset": '<link rel="stylesheet" href="/node_modules/tailwindcss/preflight.css">',
    'a theme that undoes hidden': '<style>div, p, option, #page * { display: block }</style>',
  })) {
    it(`leaves the form usable: ${name}`, async () => {
      const page = await openFrame(
        `${head}${SCRIPT}<div id="page"><hf-form page="third">${JOB_HISTORY}</hf-form></div>`,
      );
      await settle(page.document);
      const form = page.document.querySelector('hf-form');
      const shown = () => all(form, 'input,select,textarea,option,button,p').filter(isShown);
      expect(shown().map(({ localName }) => localName)).to.deep.equal(['input', 'button', 'button']);
      for (const element of shown()) {
        expect(element.getBoundingClientRect().height).to.be.at.least(44);
        expect(page.getComputedStyle(element).borderTopWidth).to.equal('1px');
      }
      expect(page.getComputedStyle(form.querySelector('.hf-primary')).backgroundColor).to.equal('rgb(36, 87, 214)');
      await enter(control(form, 'third_occupation'), 'x');
      await settle(page.document);
      expect(shown()).to.have.length(5);
    });
  }

  it('wins with a class or a custom property, and has the field to itself when unstyled', async () => {
    const form = await mount(`<style>.mine { padding-top: 1px } hf-form { --hf-accent: rgb(1, 2, 3) }</style>
      <hf-form><hf-text-field name="a" control-class="mine"></hf-text-field><hf-html visible="false">Gone</hf-html></hf-form>`);
    const styleOf = (selector) => getComputedStyle(form.querySelector(selector));
    await enter(control(form, 'a'), 'x');
    expect([styleOf('input').paddingTop, styleOf('.hf-view').getPropertyValue('--_accent').trim()]).to.deep.equal([
      '1px',
      'rgb(1, 2, 3)',
    ]);
    form.unstyled = true;
    await settle();
    expect([styleOf('input').minHeight === '44px', styleOf('hf-html').display]).to.deep.equal([false, 'none']);
  });
});

describe('two forms on a page', () => {
  it('share no answers, ids or radio groups', async () => {
    const one = await mount(
      '<hf-form><hf-radio-group name="r" options="x,y" hint="h" required></hf-radio-group></hf-form>'.repeat(2),
    );
    const two = one.nextElementSibling;
    await click(all(one, 'input')[0]);
    await click(all(two, 'input')[1]);
    expect([posted(one), posted(two), all(one.parentElement, ':checked').length]).to.deep.equal([
      [['r', 'x']],
      [['r', 'y']],
      2,
    ]);
    await expect(one.parentElement).to.be.accessible();
  });
});

describe('removing a form', () => {
  it('leaves no listener, observer or timer behind', async () => {
    const page = await openFrame(`<script>{
      const live = (window.live = new Set());
      const { addEventListener, removeEventListener } = EventTarget.prototype;
      EventTarget.prototype.addEventListener = function (type, listener, options) {
        const target = this ?? window;
        if (target === window || target === document || target.id === 'outer') {
          live.add(listener);
          if (options?.signal) addEventListener.call(options.signal, 'abort', () => live.delete(listener));
        }
        addEventListener.call(target, type, listener, options);
      };
      EventTarget.prototype.removeEventListener = function (type, listener, options) {
        live.delete(listener);
        removeEventListener.call(this ?? window, type, listener, options);
      };
      window.MutationObserver = class extends MutationObserver {
        observe(...given) { live.add(this); super.observe(...given); }
        disconnect() { live.delete(this); super.disconnect(); }
      };
      const { setTimeout, clearTimeout } = window;
      window.setTimeout = (run, delay) => { const id = setTimeout(() => { live.delete(id); run(); }, delay); live.add(id); return id; };
      window.clearTimeout = (id) => { live.delete(id); clearTimeout(id); };
    }</script>${SCRIPT}<form id="outer"></form>`);
    const outer = page.document.querySelector('form');
    const before = page.live.size;
    outer.innerHTML = `<hf-form name="leaving" persist="session" history ajax action="${mailbox({ delay: 1000 }).url}"><hf-page name="p"><hf-text-area name="t" maxlength="9"></hf-text-area></hf-page></hf-form>`;
    const form = outer.firstElementChild;
    await settle(page.document);
    void form.submit();
    await aTimeout(100);
    field(form, 'p_t').validation = async () => undefined;
    await enter(control(form, 'p_t'), 'x');
    const kinds = () => new Set([...page.live].map((each) => typeof each)).size;
    expect([page.live.size > before + 10, kinds()]).to.deep.equal([true, 3]);
    form.remove();
    await aTimeout(0);
    expect([[...page.live].slice(before).map(String), page[Symbol.for('hungryform')].listeners.size]).to.deep.equal([
      [],
      0,
    ]);
  });
});
