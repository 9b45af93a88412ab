import {
  aTimeout,
  all,
  button,
  click,
  control,
  expect,
  failures,
  field,
  library,
  mount,
  press,
  retype,
  settle,
  takeLogs,
  text,
  type,
  waitUntil,
} from '../support/form.js';

const { configure, defineField, defineFilter, defineFunction, defineRule, HfElement, HfField, HfOptionsField, html } =
  library;

describe('extending', () => {
  it('configure gives defaults to forms already shown, and an element’s own win', async () => {
    const form = await mount(
      '<hf-text-field name="a" value="abc"></hf-text-field><hf-text-field name="b" value="abc" maxlength="3"></hf-text-field>',
    );
    configure({ 'text-field': { maxlength: 2, placeholder: 'Type' } });
    try {
      expect(await failures(form)).to.deep.equal({ a: 'maxlength' });
      expect(control(form, 'b').placeholder).to.equal('Type');
    } finally {
      configure({ 'text-field': { maxlength: null, placeholder: null } });
    }
  });

  it('defineRule makes an attribute a rule, and validation names it', async () => {
    const form = await mount(
      '<hf-text-field name="a" vegetable="potato" value="leek"></hf-text-field><hf-text-field name="b" vegetable="potato"></hf-text-field>',
    );
    const seen = [];
    defineRule('vegetable', ({ value, name, label, values, signal }, argument) => {
      seen.push([value, name, label, values.a, signal.aborted, argument]);
      return value === argument && value ? undefined : `Not ${argument || 'any'}`;
    });
    expect(await failures(form)).to.deep.equal({ a: 'vegetable' });
    expect([seen, form.errors, control(form, 'a').hasAttribute('vegetable')]).to.deep.equal([
      [['leek', 'a', 'A', 'leek', false, 'potato']],
      { a: 'Not potato' },
      false,
    ]);
    const named = await mount('<hf-text-field name="c" validation="vegetable"></hf-text-field>');
    await named.validate();
    expect(named.errors).to.deep.equal({ c: 'Not any' });
  });

  it('takes a function for required, and checks it again when a field that it read changes', async () => {
    const form = await mount('<hf-text-field name="a"></hf-text-field><hf-text-field name="b"></hf-text-field>');
    field(form, 'b').required = ({ value, values }) => (value || values.a ? undefined : 'Give one of the two');
    expect(await failures(form)).to.deep.equal({ b: 'required' });
    await type(control(form, 'a'), 'x');
    expect(form.errors).to.deep.equal({});
  });

  it('mends mistakes once the filter and function are defined', async () => {
    const form = await mount(
      '<hf-text-field name="a" value="a b" filters="slug"></hf-text-field><hf-output name="o" expression="shout(a)"></hf-output>',
    );
    expect(takeLogs()).to.have.length(2);
    defineFilter('slug', (typed) => typed.replaceAll(' ', '-'));
    defineFunction('shout', (value) => `${value}!`);
    expect(form.values).to.deep.equal({ a: 'a-b', o: 'a-b!' });
  });

  it('goes on when a rule, filter or function throws', async () => {
    const fail = () => {
      throw new Error('broken');
    };
    defineFilter('broken', fail);
    defineFunction('broken', fail);
    defineRule('broken', fail);
    const form = await mount(
      '<hf-text-field name="a" value="x" filters="broken" broken></hf-text-field><hf-output name="o" expression="broken()"></hf-output>',
    );
    await form.validate();
    expect([form.values, form.errors]).to.deep.equal([
      { a: 'x', o: null },
      { a: 'This answer could not be checked. Try again' },
    ]);
    expect(new Set(takeLogs())).to.deep.equal(new Set(['error: Error: broken']));
  });

  it('takes elements built on each of the three base classes, defined after the form is shown', async () => {
    const form = await mount(
      `<hf-stepper name="n" even></hf-stepper><hf-chips name="c" options="x,y"></hf-chips><hf-note dependency="n"></hf-note>`,
    );
    takeLogs();
    defineField('stepper', { parse: Number, rules: { even: ({ value }) => (value % 2 ? 'Odd' : undefined) } });
    defineField('chips', { options: true, empty: [] });
    customElements.define(
      'hf-stepper',
      class extends HfField {
        renderControl() {
          return html`<button type="button" @click=${() => this.answer((this.value ?? 0) + 1)}>More: ${this.value}</button>`;
        }
      },
    );
    customElements.define(
      'hf-chips',
      class extends HfOptionsField {
        renderControl() {
          return this.choices.map(
            ({ value, label }) => html`<label><input type="checkbox" value=${value} />Chip ${label}</label>`,
          );
        }
      },
    );
    customElements.define(
      'hf-note',
      class extends HfElement {
        render() {
          return html`<p>Noted</p>`;
        }
      },
    );
    await settle();
    const note = form.querySelector('hf-note');
    expect([note.hidden, text(note)]).to.deep.equal([true, 'Noted']);
    await click(button(form, 'More'));
    await click(all(form, 'input')[1]);
    expect([form.values, note.hidden, text(button(form, 'More'))]).to.deep.equal([
      { n: 1, c: ['y'] },
      false,
      'More: 1',
    ]);
    expect(form.errors).to.deep.equal({ n: 'Odd' });
  });
});

it('a subclass of a built-in field is wired, whatever it calls its own members', async () => {
  defineField('framed', { empty: '' });
  class Framed extends customElements.get('hf-text-field') {
    renderControl() {
      return html`<b>${super.renderControl()}</b>`;
    }
  }
  // The script-tag build gives internal properties names of one or two letters.
  const letters = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  for (const name of letters.flatMap((first) => ['', ...letters].map((second) => first + second)))
    if (!(name in Framed.prototype)) Framed.prototype[name] = 'mine';
  customElements.define('hf-framed', Framed);
  const form = await mount('<hf-framed name="a" minlength="2"></hf-framed>');
  await type(form.querySelector('b > input[name=a]'), 'x');
  expect([form.values, await failures(form)]).to.deep.equal([{ a: 'x' }, { a: 'minlength' }]);
});

describe('an async rule', () => {
  async function mountSlow() {
    const form = await mount(
      '<hf-page name="a"><hf-text-field name="user"></hf-text-field></hf-page><hf-page name="b"></hf-page><hf-page name="c"></hf-page>',
    );
    const calls = [];
    field(form, 'a_user').validation = async ({ value, signal }) =>
      new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
    await settle();
    const callNumber = async (count) => {
      await waitUntil(() => calls.length >= count, `no call ${count}`, { timeout: 3000 });
      await settle();
      return calls[count - 1];
    };
    return {
      form,
      calls,
      callNumber,
      input: control(form, 'a_user'),
      status: () => text(form.querySelector('hf-text-field [role=status]')),
    };
  }

  it('waits for a pause in typing, and shows that it is checking', async () => {
    const { form, calls, callNumber, input, status } = await mountSlow();
    for (const value of ['a', 'an', 'ann']) Object.assign(input, { value }).dispatchEvent(new Event('input'));
    const call = await callNumber(1);
    expect([calls.map(({ value }) => value), status()]).to.deep.equal([['ann'], 'Checking…']);
    call.resolve('Taken');
    await settle();
    expect([status(), form.errors]).to.deep.equal(['', {}]);
    input.focus();
    await press('Tab');
    expect([form.errors, calls.length]).to.deep.equal([{ a_user: 'Taken' }, 1]);
  });

  it('lets the latest edit win, whichever answer comes last', async () => {
    const { form, callNumber, input } = await mountSlow();
    await type(input, 'a');
    await press('Tab');
    const old = await callNumber(1);
    await type(input, 'b');
    const latest = await callNumber(2);
    expect([old.signal.aborted, latest.signal.aborted]).to.deep.equal([true, false]);
    latest.resolve();
    old.resolve('Taken');
    await settle();
    expect([form.errors, form.checkValidity()]).to.deep.equal([{}, true]);
  });

  it('needs one click on Next, and a second click skips no page', async () => {
    const { form, calls, callNumber, input } = await mountSlow();
    await type(input, 'a');
    await click(button(form, 'Next'));
    await click(button(form, 'Next'));
    expect(form.page).to.equal('a');
    (await callNumber(1)).resolve();
    await settle();
    expect([form.page, calls.length]).to.deep.equal(['b', 1]);
  });

  it('makes a waiting Next go by an edit made meanwhile', async () => {
    const { form, callNumber, input } = await mountSlow();
    const turned = form.next();
    const old = await callNumber(1);
    await retype(input, 'x');
    old.resolve();
    (await callNumber(2)).resolve('Taken');
    expect([await turned, form.errors]).to.deep.equal([false, { a_user: 'Taken' }]);
  });

  it('does not let a waiting Next or Submit go on after a reset or a turn back', async () => {
    const { form, callNumber } = await mountSlow();
    const [sent, turned] = [form.submit(), form.next()];
    await callNumber(1);
    form.reset();
    (await callNumber(2)).resolve();
    expect([await sent, await turned, form.page]).to.deep.equal([false, false, 'a']);
  });

  it('runs again when a row is added, if it looked through all the values', async () => {
    const form = await mount(
      '<hf-text-field name="x" value="same"></hf-text-field><hf-repeat name="r"><hf-text-field name="a"></hf-text-field></hf-repeat>',
    );
    field(form, 'x').validation = async ({ value, values }) =>
      Object.values(values).filter((other) => other === value).length > 1 && 'Twice';
    expect(await form.validate()).to.equal(true);
    form.values = { r_2_a: 'same' };
    expect(await form.validate()).to.equal(false);
  });

  it('says so when it fails, and is tried again by Next', async () => {
    const { form, calls, callNumber } = await mountSlow();
    const first = form.next();
    (await callNumber(1)).reject(new Error('offline'));
    expect([await first, form.errors.a_user]).to.deep.equal([false, 'This answer could not be checked. Try again']);
    expect(takeLogs()).to.deep.equal(['error: Error: offline']);
    await aTimeout(0);
    const second = form.next();
    (await callNumber(2)).resolve();
    expect([await second, form.errors, calls.length]).to.deep.equal([true, {}, 2]);
  });
});
