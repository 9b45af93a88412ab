import {
  all,
  button,
  click,
  control,
  expect,
  field,
  isShown,
  JOB_ANSWERS,
  JOB_HISTORY,
  library,
  mount,
  press,
  record,
  rendersDuring,
  settle,
  summary,
  takeLogs,
  text,
  type,
} from '../support/form.js';

describe('the script interface', () => {
  it('assigns the names given, keeps the rest, and fires no hf-change', async () => {
    const form = await mount(JOB_HISTORY);
    const events = record(form, 'hf-change');
    form.values = { first_first_name: 'Ana' };
    form.values = { second: { gender: 'F' } };
    expect(form.values).to.deep.equal({
      first_first_name: 'Ana',
      first_last_name: '',
      second_address: '',
      second_gender: 'F',
      third_occupation: '',
    });
    await form.updateComplete;
    expect(control(form, 'first_first_name').value).to.equal('Ana');
    expect(events).to.deep.equal([]);
  });

  it('warns of a name that it does not know', async () => {
    const form = await mount(JOB_HISTORY);
    form.values = { gender: 'F' };
    expect(takeLogs()).to.deep.equal([
      'warn: HungryForm: values: no field is named "gender". Did you mean "second_gender"?',
    ]);
  });

  it('fires hf-change from the field, once for each change, with the form already up to date', async () => {
    const form = await mount(
      '<hf-number-field name="n"></hf-number-field><hf-text-field name="t" dependency="n"></hf-text-field>',
    );
    const seen = [];
    form.addEventListener('hf-change', ({ target, detail, composed }) =>
      seen.push([target.localName, detail, composed, form.values]),
    );
    await type(control(form, 'n'), '4');
    await press('Tab');
    expect(seen).to.deep.equal([['hf-number-field', { name: 'n', value: 4 }, true, { n: 4, t: '' }]]);
  });

  it('leaves typed text and caret alone when given the value that it has', async () => {
    const form = await mount(
      '<hf-number-field name="n"></hf-number-field><hf-text-field name="t" filters="trim uppercase"></hf-text-field>',
    );
    form.addEventListener('hf-change', ({ target, detail }) => (target.value = detail.value));
    await type(control(form, 'n'), '1,50');
    await type(control(form, 't'), 'a c ');
    await press('ArrowLeft', 'ArrowLeft');
    await type(control(form, 't'), 'b');
    expect([control(form, 'n').value, control(form, 't').value, control(form, 't').selectionStart]).to.deep.equal([
      '1,50',
      'a bc ',
      3,
    ]);
    expect(form.values).to.deep.equal({ n: 1.5, t: 'A BC' });
  });

  it('takes params as an attribute and as a property, and keeps typed answers when they change', async () => {
    const form = await mount(`<hf-form params='{"plan":null,"a":"start"}'><hf-text-field name="a"></hf-text-field>
      <hf-text-field name="b"></hf-text-field><hf-text-field name="c" dependency="plan = 'pro'"></hf-text-field></hf-form>`);
    await type(control(form, 'b'), 'typed');
    form.params = { plan: 'pro', b: 'ignored' };
    expect(form.values).to.deep.equal({ a: 'start', b: 'typed', c: '' });
    expect(form.params).to.deep.equal({ plan: 'pro', a: 'start', b: 'ignored' });
  });

  it("shows a server's errors on the page of the first, each until its field changes", async () => {
    const errors = { second_address: '<b>Unknown</b> $&', third_occupation: ['No.', 'Sorry.'], elsewhere: 'Try later' };
    const form = await mount(`<hf-form errors='${JSON.stringify(errors)}'>${JOB_HISTORY}</hf-form>`);
    expect([form.page, summary(form)]).to.deep.equal(['second', ['Try later', 'Address: <b>Unknown</b> $&']]);
    expect(document.activeElement.className).to.equal('hf-summary');
    await type(control(form, 'second_address'), 'x');
    expect(form.errors).to.deep.equal({ third_occupation: 'No. Sorry.', elsewhere: 'Try later' });
    form.errors = {};
    await settle();
    expect([form.errors, summary(form)]).to.deep.equal([{}, []]);
  });

  it("drops a server's error that came before its field, once that changes", async () => {
    const form = await mount(`<hf-form errors='{"b":"Bad"}'><hf-text-field name="a"></hf-text-field></hf-form>`);
    form.insertAdjacentHTML('beforeend', '<hf-text-field name="b"></hf-text-field>');
    await settle();
    await type(control(form, 'b'), 'x');
    expect([form.errors, summary(form)]).to.deep.equal([{}, []]);
  });

  it('checks but does not send while it is out of the page', async () => {
    const form = Object.assign(document.createElement('hf-form'), {
      innerHTML: '<hf-text-field name="a"></hf-text-field>',
    });
    form.firstChild.validation = async () => undefined;
    expect([await form.validate(), await form.submit()]).to.deep.equal([true, false]);
  });

  it('checks silently with checkValidity, and aloud with validate', async () => {
    const form = await mount(JOB_HISTORY);
    expect([form.checkValidity(), form.errors]).to.deep.equal([false, {}]);
    expect(await form.validate()).to.equal(false);
    expect(form.errors).to.have.keys(Object.keys(JOB_ANSWERS));
    form.values = JOB_ANSWERS;
    expect([form.checkValidity(), form.errors]).to.deep.equal([true, {}]);
  });

  it('resets answers, errors and page', async () => {
    const form = await mount(`<hf-form params='{"first_first_name":"Start"}'>${JOB_HISTORY}</hf-form>`);
    const fresh = form.values;
    form.values = { ...JOB_ANSWERS, second_gender: null, third_occupation: 'Pilot' };
    await form.goTo('third');
    form.reset();
    await settle();
    expect([form.values, form.errors, form.page, summary(form)]).to.deep.equal([fresh, {}, 'first', []]);
    expect(control(form, 'first_first_name').value).to.equal('Start');
  });

  it('describes its visible pages as JSON', async () => {
    const form =
      await mount(`<hf-page name="p" heading="Hello"><hf-radio-group name="r" options="a" required my_attribute="x"></hf-radio-group>
      <hf-group name="g" dependency="r"><hf-text-area name="t" value="secret"></hf-text-area></hf-group></hf-page><hf-page name="q" dependency="p_r"></hf-page>`);
    await form.validate();
    const shared = { visible: true, error: null };
    expect(JSON.parse(JSON.stringify(form))).to.deep.equal({
      pages: [
        {
          ...shared,
          _type: 'Page',
          name: 'p',
          label: 'P',
          title: 'Hello',
          elements: [
            {
              ...shared,
              _type: 'RadioGroup',
              name: 'p_r',
              label: 'R',
              value: null,
              error: 'This field is required',
              required: true,
              options: [{ value: 'a', label: 'a' }],
              my_attribute: 'x',
            },
            {
              ...shared,
              _type: 'Group',
              name: 'p_g',
              label: 'G',
              visible: false,
              elements: [
                { ...shared, _type: 'TextArea', name: 'p_g_t', label: 'T', visible: false, value: '', required: false },
              ],
            },
          ],
        },
      ],
    });
  });

  it('has a property for each attribute, which takes text or a typed value', async () => {
    const form = await mount(
      '<hf-text-field name="a" value="x"></hf-text-field><hf-select-field name="s" options="x"></hf-select-field>',
    );
    const [a, s] = [field(form, 'a'), field(form, 's')];
    Object.assign(a, { required: 'false', maxlength: '2', label: 'Code', maxlengthMessage: 'Short!', value: 'abc' });
    Object.assign(s, { options: { y: 'Why' }, dependency: { set: 'a' }, multiple: true, value: ['y'] });
    expect([a.required, a.maxlength, a.value, a.defaultValue, a.getAttribute('label')]).to.deep.equal([
      false,
      2,
      'abc',
      'x',
      'Code',
    ]);
    await form.validate();
    expect([form.values, form.errors]).to.deep.equal([{ a: 'abc', s: ['y'] }, { a: 'Short!' }]);
    s.setAttribute('options', 'y,z');
    a.visible = false;
    await settle();
    expect([form.values, all(s, 'option').map(text)]).to.deep.equal([{}, ['y', 'z']]);
  });

  it('honours properties that were set before the elements were upgraded', async () => {
    const holder = (await mount('')).parentElement;
    const template = document.createElement('template');
    template.innerHTML = `<hf-form>${JOB_HISTORY}</hf-form>`;
    const form = template.content.firstChild;
    Object.assign(form, { values: { first_first_name: 'Ana' }, page: 'second', params: { first_last_name: 'Lee' } });
    Object.assign(form.querySelector('[name=address]'), { value: 'Here', label: 'Where', validation: () => 'No' });
    holder.append(form);
    await settle();
    expect(form.page).to.equal('second');
    expect(form.values).to.include({ first_first_name: 'Ana', first_last_name: 'Lee', second_address: 'Here' });
    await form.next();
    await settle();
    expect(summary(form)[0]).to.equal('Where: No');
  });

  it("copies a field's other attributes to its control, but not the host's own or anything that runs script", async () => {
    const form =
      await mount(`<p id="more">More</p><hf-number-field name="a" hint="Hint" id="host" class="wide" data-x="1" v-cloak :x="1" placeholder="P"
      my_attribute="m" aria-describedby="more" control-class="big" control-data-y="2" onclick="" formaction="javascript:1" type="image" maxlength="3"></hf-number-field>`);
    const input = control(form, 'a');
    const {
      id,
      form: owner,
      ...attributes
    } = Object.fromEntries([...input.attributes].map(({ name, value }) => [name, value]));
    expect(attributes).to.deep.equal({
      type: 'text',
      inputmode: 'text',
      name: 'a',
      placeholder: 'P',
      my_attribute: 'm',
      class: 'big',
      'data-y': '2',
      'aria-describedby': `more ${id}-hint`,
    });
    expect(owner).to.equal(form.querySelector('form').id);
    field(form, 'a').removeAttribute('placeholder');
    await settle();
    expect(input.hasAttribute('placeholder')).to.equal(false);
  });

  it('renders only what a keystroke reaches', async () => {
    const pairs = Array.from(
      { length: 150 },
      (_, i) =>
        `<hf-text-field name="a${i}"></hf-text-field><hf-text-field name="b${i}" dependency="seen(a${i})"></hf-text-field>`,
    );
    let evaluations = 0;
    library.defineFunction('seen', (value) => (evaluations++, value));
    const form = await mount(pairs.join(''));
    evaluations = 0;
    expect(await rendersDuring(() => type(control(form, 'a3'), 'x'))).to.have.members(['a3']);
    expect(await rendersDuring(() => type(control(form, 'a3'), 'y'))).to.deep.equal(['a3']);
    expect([evaluations, isShown(control(form, 'b3'))]).to.deep.equal([2, true]);
  });
});

describe('changing the markup', () => {
  const add = (parent, markup) => parent.insertAdjacentHTML('beforeend', markup);

  for (const [loop, hasMore] of Object.entries({
    'hasChildNodes()': (page) => page.hasChildNodes(),
    'childNodes.length': (page) => page.childNodes.length,
    lastChild: (page) => page.lastChild,
  })) {
    it(`lets a loop over ${loop} empty a page`, async () => {
      const form = await mount('<hf-page name="p">Words<hf-text-field name="a"></hf-text-field></hf-page>');
      const page = form.querySelector('hf-page');
      while (hasMore(page)) page.removeChild(page.firstChild);
      add(page, '<hf-text-field name="b"></hf-text-field>');
      await settle();
      expect([form.values, text(page)]).to.deep.equal([{ p_b: '' }, 'PB']);
    });
  }

  it('takes in a new field at once, and keeps the buttons last', async () => {
    const form = await mount('<hf-text-field name="a"></hf-text-field>');
    await type(control(form, 'a'), 'x');
    add(form, '<div><hf-text-field name="b" value="new" dependency="a"></hf-text-field></div>');
    expect(form.values).to.deep.equal({ a: 'x', b: 'new' });
    await settle();
    expect(all(form, 'input,button').map((each) => each.name || text(each))).to.deep.equal(['a', 'b', 'Submit']);
    expect(document.activeElement.name).to.equal('a');
  });

  it('keeps an answer through a rename, a move, a removal and a replacement', async () => {
    const form = await mount('<hf-text-field name="a"></hf-text-field><hf-group name="g"></hf-group>');
    const element = field(form, 'a');
    await type(control(form, 'a'), 'x');
    element.name = 'b';
    expect(form.values).to.deep.equal({ b: 'x' });
    form.querySelector('hf-group').append(element);
    expect(form.values).to.deep.equal({ g_b: 'x' });
    element.remove();
    expect(form.values).to.deep.equal({});
    form.innerHTML = '<hf-group name="g"><hf-text-area name="b"></hf-text-area></hf-group>';
    await settle();
    expect([control(form, 'g_b').value, all(form, 'button').length]).to.deep.equal(['x', 1]);
  });

  it('keeps answers and page when the form itself is moved', async () => {
    const form = await mount(JOB_HISTORY);
    form.values = JOB_ANSWERS;
    await form.next();
    form.parentElement.append(form);
    await settle();
    await click(button(form, 'Next'));
    expect([form.page, form.values.first_first_name]).to.deep.equal(['third', 'Ana']);
  });

  it('follows options that are added and reworded', async () => {
    const form = await mount('<hf-radio-group name="r"><option value="a">A</option></hf-radio-group>');
    form.querySelector('option').firstChild.data = 'Aye';
    add(field(form, 'r'), '<option>B</option>');
    await settle();
    expect(all(form, '.hf-choice').map(text)).to.deep.equal(['Aye', 'B']);
    expect(all(form, 'option').some(isShown)).to.equal(false);
  });

  it('draws a clone exactly once, with ids of its own', async () => {
    const form = await mount(
      '<hf-repeat name="r" min="2"><hf-text-field name="a" hint="h"></hf-text-field></hf-repeat><input name="plain" value="1">',
    );
    const clone = form.cloneNode(true);
    form.after(clone);
    await settle();
    expect(all(clone, 'input,button,form').length).to.equal(all(form, 'input,button,form').length);
    const ids = all(form.parentElement, '[id]').map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
    await type(control(clone, 'r_2_a'), 'x');
    expect([form.values.r_2_a, clone.values.r_2_a]).to.deep.equal(['', 'x']);
  });

  it('reports a mistake once, ignores the attribute until it is mended, and works meanwhile', async () => {
    const form = await mount(
      '<hf-text-field name="age"></hf-text-field><hf-text-field name="b" dependency="agee gt 1"></hf-text-field>',
    );
    form.setAttribute('name', 'changed');
    await settle();
    expect(takeLogs()).to.deep.equal([
      'error: HungryForm: <hf-text-field name="b"> dependency: unknown name "agee". Did you mean "age"?',
    ]);
    expect(form.values).to.deep.equal({ age: '', b: '' });
    const events = record(form, 'hf-visibility');
    field(form, 'b').setAttribute('dependency', 'age gt 1');
    expect(form.values).to.deep.equal({ age: '' });
    expect(events).to.deep.equal([{ type: 'hf-visibility', name: 'b', visible: false }]);
  });

  it('copes with self-closed fields, and says so', async () => {
    const form = await mount('<hf-text-field name="a" dependency="b" /><hf-text-field name="b" />');
    expect(takeLogs()).to.deep.equal([
      'error: HungryForm: <hf-text-field name="a">: not closed before <hf-text-field>: "/>" does not close it, so write </hf-text-field>',
    ]);
    expect(all(form, 'input').map(isShown)).to.deep.equal([false, true]);
    await type(control(form, 'b'), 'x');
    expect([form.values, all(form, 'input').map(isShown)]).to.deep.equal([{ a: '', b: 'x' }, [true, true]]);
  });

  it('copes with a page that an unclosed <p> swallowed', async () => {
    const form = await mount(
      '<hf-page name="a"><p>Hello</hf-page><hf-page name="b"><hf-text-field name="x"></hf-text-field></hf-page>',
    );
    expect(takeLogs()[0]).to.include('perhaps </p>');
    await form.next();
    await settle();
    expect(isShown(control(form, 'b_x'))).to.equal(true);
  });

  it('reports an unknown element, and a field outside any form', async () => {
    await mount('<hf-form><hf-text-feild name="a"></hf-text-feild></hf-form><hf-text-field name="b"></hf-text-field>');
    expect(takeLogs().sort()).to.deep.equal([
      'error: HungryForm: <hf-text-feild name="a">: unknown element. Did you mean "hf-text-field"?',
      'error: HungryForm: <hf-text-field> is outside any <hf-form>. If the form was meant to hold it, look for a stray <p> or end tag',
    ]);
  });
});
