import {
  button,
  click,
  control,
  enter,
  expect,
  mailbox,
  mount,
  record,
  settle,
  text,
  type,
  waitUntil,
} from '../support/form.js';

const KEY = 'hungryform:draft:test';
const VERSION_1 = await (await fetch('/test/support/draft-version-1.json')).text();
const PAGES = `<hf-page name="you"><hf-text-field name="name" filters="trim" value="Start"></hf-text-field>
    <hf-number-field name="pay"></hf-number-field><hf-number-field name="age"></hf-number-field>
    <hf-checkbox-group name="pets" options="cat,dog"></hf-checkbox-group><hf-checkbox-field name="news" checked></hf-checkbox-field></hf-page>
  <hf-page name="more"><hf-repeat name="home"><hf-text-field name="city"></hf-text-field></hf-repeat>
    <hf-group name="secret" dependency="you_news"><hf-text-field name="reason"></hf-text-field></hf-group></hf-page>`;
const mountKept = (inner = PAGES, attributes = '') =>
  mount(`<hf-form name="test" persist="local" lang="de" ${attributes}>${inner}</hf-form>`);
const stored = (storage = localStorage) => JSON.parse(storage.getItem(KEY));
const hide = () => window.dispatchEvent(new Event('pagehide'));

describe('a draft', () => {
  beforeEach(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));

  it('of version 1 opens whole, outranks starting values, and can be thrown away', async () => {
    localStorage.setItem(KEY, VERSION_1);
    const form = await mountKept(PAGES, `params='{"you_name":"Param","more_home_1_city":"Removed"}'`);
    expect([form.page, document.activeElement === document.body]).to.deep.equal(['more', true]);
    expect(form.values).to.deep.equal({
      you_name: 'Ana',
      you_pay: 1234,
      you_age: null,
      you_pets: ['cat', 'dog'],
      you_news: false,
      more_home_1_city: '',
      more_home_2_city: 'Bonn',
      more_home_3_city: '',
    });
    await form.previous();
    await settle();
    expect(['name', 'pay', 'age'].map((name) => control(form, `you_${name}`).value)).to.deep.equal([
      '  Ana ',
      '1.234',
      'forty',
    ]);
    hide();
    expect(stored()).to.deep.equal({ ...JSON.parse(VERSION_1), page: 'you' });

    expect(text(form.querySelector('.hf-notice span'))).to.equal('We restored the answers you entered earlier.');
    await expect(form).to.be.accessible();
    await click(button(form, 'Start over'));
    hide();
    expect([
      form.values.you_name,
      Object.keys(form.values).length,
      stored(),
      form.querySelector('.hf-notice'),
    ]).to.deep.equal(['Param', 7, null, null]);
  });

  it('stops offering to start over once the person goes on', async () => {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, answers: { you_name: 'x' } }));
    const form = await mountKept();
    await click(button(form, 'Next'));
    expect([form.page, form.values.you_name, form.querySelector('.hf-notice')]).to.deep.equal(['more', 'x', null]);
  });

  it('keeps a hidden id with its own row after an earlier row was removed', async () => {
    const params = `params='{"r":[{"id":"A","n":"first"},{"id":"B","n":"second"}]}'`;
    const repeat =
      '<hf-repeat name="r"><hf-hidden-field name="id"></hf-hidden-field><hf-text-field name="n"></hf-text-field></hf-repeat>';
    const form = await mountKept(repeat, params);
    await click(button(form, 'Remove R 1'));
    form.remove();
    expect((await mountKept(repeat, params)).values).to.deep.equal({ r_1_id: 'B', r_1_n: 'second' });
  });

  it('keeps a choice for options that come later', async () => {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, answers: { s: 'b' } }));
    const form = await mountKept('<hf-select-field name="s" options="none"></hf-select-field>');
    expect([form.values, form.checkValidity()]).to.deep.equal([{ s: null }, true]);
    form.querySelector('hf-select-field').options = 'a,b';
    expect(form.values).to.deep.equal({ s: 'b' });
  });

  it('leaves out a password that is being shown', async () => {
    const form = await mountKept('<hf-text-field name="pw" type="password"></hf-text-field>');
    form.querySelector('hf-text-field').type = 'text';
    await settle();
    await enter(control(form, 'pw'), 'secret');
    hide();
    expect(stored().answers).to.deep.equal({});
  });

  it('is written once the person has answered, in the storage asked for', async () => {
    const form = await mount(`<hf-form name="test" persist="session">${PAGES}</hf-form>`);
    await form.next();
    hide();
    expect(sessionStorage.length).to.equal(0);
    await settle();
    await type(control(form, 'more_home_1_city'), 'x');
    await waitUntil(() => stored(sessionStorage), 'not saved', { timeout: 3000 });
    expect([stored(sessionStorage), localStorage.length]).to.deep.equal([
      { version: 1, page: 'more', answers: { more_home_1_city: 'x' }, typedIn: {}, rows: {}, removed: {} },
      0,
    ]);
  });

  it('neither keeps nor restores secrets, files, hidden or read-only fields', async () => {
    const SECRETS = `<hf-text-field name="a" type="password"></hf-text-field><hf-hidden-field name="b"></hf-hidden-field><hf-text-field name="c" readonly></hf-text-field>
      <hf-text-field name="d" autocomplete="billing cc-number"></hf-text-field><hf-text-field name="e" autocomplete="one-time-code"></hf-text-field>
      <hf-field name="f"><input type="password"></hf-field><hf-file-field name="g"></hf-file-field><hf-text-field name="plain"></hf-text-field>`;
    const answers = { a: 's', b: 's', c: 's', d: 's', e: 's', f: 's', plain: 'p' };
    localStorage.setItem(KEY, JSON.stringify({ version: 1, answers }));
    const form = await mountKept(SECRETS);
    expect(Object.values(form.values).join('')).to.equal('p');
    form.values = answers;
    await enter(control(form, 'g'), [new File([''], 'f')]);
    hide();
    expect(stored().answers).to.deep.equal({ plain: 'p' });
  });

  it('from a since-edited form keeps what still fits, and waits for fields that come later', async () => {
    localStorage.setItem(KEY, VERSION_1);
    const form =
      await mountKept(`<hf-page name="you"><hf-checkbox-group name="pets" options="dog,fish"></hf-checkbox-group>
      <hf-radio-group name="age" options="young,old"></hf-radio-group></hf-page><hf-group name="more"><hf-repeat name="home" max="2"><hf-text-field name="city"></hf-text-field></hf-repeat></hf-group>`);
    expect([form.values, form.checkValidity()]).to.deep.equal([
      { you_pets: ['dog'], you_age: null, more_home_1_city: '', more_home_2_city: 'Bonn' },
      true,
    ]);
    const events = record(form, 'hf-change');
    form.querySelector('hf-page').insertAdjacentHTML('beforeend', '<hf-text-field name="name"></hf-text-field>');
    expect([form.values.you_name, events]).to.deep.equal([
      '  Ana ',
      [{ type: 'hf-change', name: 'you_name', value: '  Ana ' }],
    ]);
  });

  for (const [what, json] of Object.entries({
    'not JSON': '{"version":1,',
    'not an object': 'null',
    'of the wrong shape':
      '{"version":1,"page":{},"answers":{"you_name":{"a":1},"__proto__":{"x":1},"you":[[]]},"rows":{"more_home":"many"},"typedIn":7}',
    'from a newer version': '{"version":2,"answers":{"you_name":"New"}}',
  })) {
    it(`that is ${what} is left alone`, async () => {
      localStorage.setItem(KEY, json);
      const form = await mountKept();
      hide();
      expect([
        form.values.you_name,
        form.checkValidity(),
        form.querySelector('.hf-notice'),
        localStorage.getItem(KEY),
      ]).to.deep.equal(['Start', true, null, json]);
    });
  }

  it('does not need storage to work', async () => {
    const { getItem, setItem, removeItem } = Storage.prototype;
    let refusals = 0;
    const refuse = () => {
      refusals++;
      throw new DOMException('Refused', 'QuotaExceededError');
    };
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse, removeItem: refuse });
    try {
      const form = await mountKept(PAGES, `ajax action="${mailbox().url}"`);
      await enter(control(form, 'you_name'), 'x');
      hide();
      expect([await form.submit(), refusals > 2]).to.deep.equal([true, true]);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem, removeItem });
    }
  });

  it('outlives a failed ajax send, but not a successful one', async () => {
    const form = await mountKept(PAGES, `ajax action="${mailbox({ status: 503 }).url}"`);
    await enter(control(form, 'you_name'), 'x');
    await form.submit();
    hide();
    expect(stored().answers).to.deep.equal({ you_name: 'x' });
    form.action = mailbox().url;
    await form.submit();
    await form.next();
    form.remove();
    expect(stored()).to.equal(null);
  });
});
