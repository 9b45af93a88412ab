import {
  aTimeout,
  all,
  button,
  click,
  control,
  enter,
  expect,
  mailbox,
  mount,
  openFrame,
  posted,
  SCRIPT,
  settle,
  text,
  waitUntil,
} from '../support/form.js';

const PAGES = `<hf-page name="a"><hf-text-field name="x"></hf-text-field><hf-text-field name="card" autocomplete="cc-number"></hf-text-field>
    <hf-text-field name="once" autocomplete="off"></hf-text-field><hf-file-field name="cv" label="CV"></hf-file-field></hf-page>
  <hf-page name="b"><hf-repeat name="r"><hf-radio-group name="c" options="p,q"></hf-radio-group></hf-repeat></hf-page><hf-page name="c"></hf-page>`;
const formIn = (page) => page.document.querySelector('hf-form');
const notKept = (form) => all(form, '.hf-notice li').map(text);
const hide = () => window.dispatchEvent(new Event('pagehide'));

beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

describe('Back, with no back-forward cache', () => {
  /** A frame's own pages are never cached. */
  async function go(page, act) {
    const frame = page.frameElement;
    // Before the load has ended, a navigation takes the page's place in the history.
    await aTimeout(100);
    await new Promise((onload) => (Object.assign(frame, { onload }), act()));
    await aTimeout(100);
    await settle(page.document);
  }
  const away = (page, url = mailbox().url) => go(page, () => page.location.assign(url));
  async function back(page) {
    await go(page, () => page.history.back());
    await waitUntil(() => formIn(page), 'Back did not lead to the form', { timeout: 5000 });
    await settle(page.document);
  }

  for (const [where, script] of [
    ['in the head', SCRIPT],
    ['deferred', SCRIPT.replace('<script', '<script defer')],
  ]) {
    it(`brings back the answers, rows and page, but no secret, with the script ${where}`, async () => {
      const page = await openFrame(`${script}<hf-form>${PAGES}</hf-form>`);
      await settle(page.document);
      for (const name of ['x', 'card', 'once']) await enter(control(formIn(page), `a_${name}`), `one-${name}`);
      await enter(control(formIn(page), 'a_cv'), [new File(['x'], 'cv.txt')]);
      await formIn(page).next();
      await settle(page.document);
      button(formIn(page), 'Add').click();
      await settle(page.document);
      control(formIn(page), 'b_r_2_c').click();
      await away(page);
      expect(JSON.stringify(sessionStorage)).not.to.match(/one-card|one-once/);

      await back(page);
      const form = formIn(page);
      expect([form.page, notKept(form), button(form, 'Start over')]).to.deep.equal([
        'b',
        ['Card', 'Once', 'CV: cv.txt'],
        undefined,
      ]);
      await form.previous();
      await settle(page.document);
      expect(['x', 'card', 'once'].map((name) => control(form, `a_${name}`).value)).to.deep.equal(['one-x', '', '']);
      expect(Object.fromEntries(posted(form))).to.deep.equal({
        a_x: 'one-x',
        a_card: '',
        a_once: '',
        a_cv: '',
        b_r: '2',
        b_r_1_c: '',
        b_r_2_c: 'p',
      });
    });
  }

  it('brings back a date in parts that was half typed', async () => {
    const page = await openFrame(`${SCRIPT}<hf-form><hf-date-field name="d" parts></hf-date-field></hf-form>`);
    await settle(page.document);
    await enter(all(formIn(page), 'input')[1], '2');
    await away(page);
    await back(page);
    expect(all(formIn(page), 'input').map(({ value }) => value)).to.deep.equal(['', '2', '']);
  });

  // After this one, which ends on a later entry of the history, WebKit's Back leads a new frame to a blank page.
  it('posts what the box shows, and starts afresh on a new visit', async () => {
    const page = await openFrame(`${SCRIPT}<hf-form><hf-text-field name="x"></hf-text-field></hf-form>`);
    const address = page.location.href;
    await settle(page.document);
    await enter(control(formIn(page), 'x'), 'one');
    await away(page);
    await back(page);
    expect([control(formIn(page), 'x').value, posted(formIn(page))]).to.deep.equal(['one', [['x', 'one']]]);
    await away(page);
    await away(page, address);
    expect(formIn(page).values).to.deep.equal({ x: '' });
  });

  it('brings nothing back once an ajax send has succeeded', async () => {
    const page = await openFrame(`${SCRIPT}<hf-form ajax action="${mailbox().url}">${PAGES}</hf-form>`);
    await settle(page.document);
    await enter(control(formIn(page), 'a_x'), 'one');
    await formIn(page).goTo('c');
    expect(await formIn(page).submit()).to.equal(true);
    await away(page);
    expect(sessionStorage.length).to.equal(0);
  });
});

describe('a draft', () => {
  const mountKept = () => mount(`<hf-form name="test" persist="local">${PAGES}</hf-form>`);

  it('says which files must be chosen again, until they are', async () => {
    let form = await mountKept();
    await enter(control(form, 'a_cv'), [new File(['x'], '<b>cv.txt')]);
    await form.next();
    for (let visits = 0; visits < 2; visits++) {
      await form.next();
      form.remove();
      form = await mountKept();
      expect([form.page, notKept(form)]).to.deep.equal(['c', ['CV: <b>cv.txt']]);
    }
    await expect(form).to.be.accessible();
    await click(button(form, 'CV'));
    expect(document.activeElement === control(form, 'a_cv')).to.equal(true);
    await enter(control(form, 'a_cv'), [new File(['x'], 'new.txt')]);
    expect(notKept(form)).to.deep.equal([]);
    await click(button(form, 'Next'));
    expect(form.page).to.equal('c');
  });

  it('that no longer fits in storage does not leave an older one to pass for it', async () => {
    const form = await mountKept();
    await enter(control(form, 'a_x'), 'old');
    hide();
    for (let size = 2 ** 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(key++, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    await enter(control(form, 'a_x'), 'new'.repeat(500));
    await waitUntil(() => localStorage.getItem('hungryform:draft:test') === null, 'still there', { timeout: 3000 });
    form.remove();
    expect((await mountKept()).values.a_x).to.equal('');
    localStorage.clear();
  });
});
