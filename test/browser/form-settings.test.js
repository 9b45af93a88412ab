import {
  aTimeout,
  all,
  button,
  click,
  control,
  enter,
  expect,
  isShown,
  mailbox,
  mount,
  openFrame,
  posted,
  rendersDuring,
  SCRIPT,
  settle,
  summary,
  text,
  waitUntil,
} from '../support/form.js';

const steps = (form) => all(form, '.hf-progress li').map(text);
beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

describe('a page or group with no field on show', () => {
  const markup = (more = '') => `<hf-page name="a"><hf-checkbox-field name="on"></hf-checkbox-field></hf-page>
    <hf-page name="b" min-filled="1"><div><hf-group name="g" hint="Help"><hf-text-field name="x" dependency="a_on"></hf-text-field></hf-group></div><p> </p>
      <hf-hidden-field name="h" value="1"></hf-hidden-field><hf-html dependency="a_on">Words</hf-html>${more}</hf-page><hf-page name="c"></hf-page>`;

  it('is no step until one shows, and its hidden fields are posted', async () => {
    const form = await mount(markup());
    expect([steps(form), form.querySelector('hf-group').hidden, await form.validate(), posted(form)]).to.deep.equal([
      ['A', 'C'],
      true,
      true,
      [
        ['a_on', '0'],
        ['b_h', '1'],
      ],
    ]);
    await click(button(form, 'Next'));
    expect(form.page).to.equal('c');
    await click(button(form, 'Back'));
    await click(control(form, 'a_on'));
    await click(button(form, 'Next'));
    expect([form.page, steps(form), isShown(control(form, 'b_g_x'))]).to.deep.equal(['b', ['A', 'B', 'C'], true]);
  });

  it('is a step if it has, or is given, something else to see', async () => {
    for (const content of ['Words', '<img alt="Map">']) expect(steps(await mount(markup(content)))).to.have.length(3);
    const form = await mount(markup());
    form.querySelector('p').textContent = 'Words';
    await settle();
    expect(steps(form)).to.have.length(3);
  });

  it('has its errors listed all the same', async () => {
    const form = await mount(markup('<hf-hidden-field name="token" required></hf-hidden-field>'));
    await form.submit();
    await settle();
    expect([form.page, summary(form)]).to.deep.equal(['a', ['Token: This field is required']]);
  });

  it('costs a keystroke nothing that does not depend on it', async () => {
    const form = await mount(
      '<hf-page name="a"><hf-text-field name="x"></hf-text-field><hf-text-field name="y" dependency="x"></hf-text-field></hf-page><hf-page name="b"></hf-page>',
    );
    expect(await rendersDuring(() => enter(control(form, 'a_x'), 'x'))).to.deep.equal(['a_x']);
  });
});

describe('progress', () => {
  const PAGES =
    '<hf-page name="a"><hf-text-field name="x" required value="x"></hf-text-field></hf-page><hf-page name="b"></hf-page><hf-page name="c"></hf-page>';

  it('as links leads to the steps that were reached, and checks the way forward', async () => {
    const form = await mount(`<hf-form progress="links">${PAGES}</hf-form>`);
    const links = () => all(form, '.hf-progress button');
    expect(links()).to.have.length(0);
    await click(button(form, 'Next'));
    await expect(form).to.be.accessible();
    await click(links()[0]);
    expect([form.page, links().map(text)]).to.deep.equal(['a', ['B']]);
    await enter(control(form, 'a_x'), '');
    await aTimeout(550);
    await click(links()[0]);
    expect([form.page, summary(form).length]).to.deep.equal(['a', 1]);
    form.reset();
    await settle();
    expect(links()).to.have.length(0);
  });

  it('as none has no list', async () =>
    expect(steps(await mount(`<hf-form progress="none">${PAGES}</hf-form>`))).to.deep.equal([]));
});

describe('prefill', () => {
  async function open(query) {
    const page = await openFrame(
      `${SCRIPT}<script>console.warn = () => {}</script><hf-form name="p" persist="local" params='{"plan":"free"}' prefill="a, n, size, tags, box, source, fixed, plan">
        <hf-text-field name="a" value="default" label="{a}" filters="trim"></hf-text-field><hf-number-field name="n"></hf-number-field><hf-radio-group name="size" options="S"></hf-radio-group>
        <hf-checkbox-group name="tags" options="x,y"></hf-checkbox-group><hf-checkbox-field name="box"></hf-checkbox-field><hf-hidden-field name="source" maxlength="5"></hf-hidden-field>
        <hf-text-field name="fixed" readonly value="f"></hf-text-field><hf-text-field name="other"></hf-text-field><hf-output name="o" expression="plan"></hf-output></hf-form>`,
      query,
    );
    await settle(page.document);
    return page.document.querySelector('hf-form');
  }

  it('starts the named fields from the address, and returns to them', async () => {
    const form = await open({ a: ' Ana ', n: '1,5', size: 'S', tags: 'y', box: 'yes', source: 'ad' });
    const values = {
      a: 'Ana',
      n: 1.5,
      size: 'S',
      tags: ['y'],
      box: true,
      source: 'ad',
      fixed: 'f',
      other: '',
      o: 'free',
    };
    expect(form.values).to.deep.equal(values);
    form.values = { a: 'changed' };
    form.reset();
    expect([form.values, localStorage.length]).to.deep.equal([values, 0]);
  });

  it('takes the address as untrusted typing', async () => {
    const form = await open({
      a: '<img src=x>\nb',
      n: 'ten',
      size: 'XL',
      box: 'maybe',
      source: 'too long',
      fixed: 'x',
      other: 'x',
      plan: 'pro',
    });
    await form.validate();
    expect([form.values, Object.keys(form.errors), control(form, 'n').value, form.querySelector('img')]).to.deep.equal([
      { a: '<img src=x> b', n: null, size: null, tags: [], box: false, source: '', fixed: 'f', other: '', o: 'free' },
      ['n'],
      'ten',
      null,
    ]);
  });

  it('gives way to a draft', async () => {
    localStorage.setItem('hungryform:draft:p', '{"version":1,"answers":{"a":"draft"}}');
    expect((await open({ a: 'address', n: '2' })).values).to.include({ a: 'draft', n: 2 });
  });
});

for (const status of [200, 500]) {
  it(`redirect ${status === 200 ? 'leads on after a success' : 'stays after a failure'}`, async () => {
    const thanks = mailbox();
    const page = await openFrame(
      `${SCRIPT}<hf-form ajax action="${mailbox({ status }).url}" redirect="${thanks.url}"></hf-form>`,
    );
    await settle(page.document);
    void page.document.querySelector('hf-form').submit();
    await waitUntil(
      () => !page.document.querySelector('hf-form') || page.document.querySelector('.hf-summary'),
      'no outcome',
      { timeout: 5000 },
    );
    expect((await thanks.received()).length).to.equal(status === 200 ? 1 : 0);
  });
}

describe('confirm-leave', () => {
  const asks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const mountWith = (attributes) =>
    mount(
      `<hf-form ${attributes} ajax action="${mailbox().url}"><hf-text-field name="a"></hf-text-field><hf-text-field name="pw" type="password"></hf-text-field></hf-form>`,
    );

  it('asks from the first answer until a send or a reset', async () => {
    await enter(control(await mountWith(''), 'a'), 'x');
    const form = await mountWith('confirm-leave');
    const seen = [asks()];
    for (const end of [() => form.submit(), () => form.reset()]) {
      await enter(control(form, 'a'), `${seen.length}`);
      seen.push(asks());
      await end();
      seen.push(asks());
    }
    expect(seen).to.deep.equal([false, true, false, true, false]);
  });

  it('asks only for what a draft does not hold', async () => {
    const form = await mountWith('confirm-leave name="c" persist="local"');
    await enter(control(form, 'a'), 'x');
    expect([asks(), localStorage.length]).to.deep.equal([false, 1]);
    await enter(control(form, 'pw'), 'x');
    expect(asks()).to.equal(true);
  });
});

describe('an ajax upload', () => {
  async function upload(reply) {
    const form = await mount(
      `<hf-form ajax action="${mailbox(reply).url}"><hf-file-field name="f"></hf-file-field></hf-form>`,
    );
    await enter(control(form, 'f'), [new File(['x'], 'x.txt')]);
    return form;
  }

  it('that takes over a second shows a progress bar until it ends', async () => {
    const form = await upload({ delay: 1800, status: 204 });
    const sent = form.submit();
    await settle();
    expect(form.querySelector('progress')).to.equal(null);
    await waitUntil(() => form.querySelector('progress')?.value === 1, 'no bar', { timeout: 3000 });
    await expect(form).to.be.accessible();
    expect([await sent, form.querySelector('progress')]).to.deep.equal([true, null]);
  });

  it('has its reply read as any other is', async () => {
    const refused = await upload({ status: 422, json: '{"errors":{"f":"Virus"}}' });
    const signedOut = await upload({ redirect: mailbox({ html: '<input type="password">' }).url });
    const failure = new Promise((resolve) =>
      refused.addEventListener('hf-failure', ({ detail }) => resolve(detail.response)),
    );
    for (const form of [refused, signedOut]) await form.submit();
    await settle();
    expect([refused.errors, (await failure).headers.get('content-type'), summary(signedOut).join()]).to.satisfy(
      ([errors, type, line]) => errors.f === 'Virus' && type.includes('json') && line.includes('Sign in again'),
    );
  });
});
