import { aTimeout, all, click, control, expect, field, mount, record, settle } from '../support/form.js';
import { fixture } from '@open-wc/testing';

describe('defer-hydration', () => {
  const MARKUP = `<form><hf-form defer-hydration=""><hf-page name="a"><hf-text-field name="x" required=""></hf-text-field>
    <hf-group dependency="x">Words</hf-group><hf-repeat name="r"><hf-text-field name="y"></hf-text-field></hf-repeat></hf-page>
    <hf-page name="b">Last</hf-page></hf-form></form>`;

  it('changes nothing until it is removed, and then takes in what was given meanwhile', async () => {
    const outer = await fixture(MARKUP);
    const form = outer.firstElementChild;
    form.values = { a_r_1_y: 'row' };
    form.querySelector('hf-text-field').value = 'early';
    const verdict = form.validate();
    expect([form.values, form.checkValidity()]).to.deep.equal([{}, false]);
    await aTimeout(50);
    expect(outer.outerHTML).to.equal(MARKUP);

    form.removeAttribute('defer-hydration');
    expect([await verdict, form.values, outer.noValidate]).to.deep.equal([
      true,
      { a_x: 'early', a_r_1_y: 'row' },
      true,
    ]);
  });

  it('does not stop a form that has started', async () => {
    const form = await mount('<hf-form defer-hydration="false"><hf-text-field name="x"></hf-text-field></hf-form>');
    form.setAttribute('defer-hydration', '');
    form.values = { x: 'on' };
    await settle();
    expect(control(form, 'x').value).to.equal('on');
  });
});

describe('a field, to a two-way binding', () => {
  it('fires one input for each change, whether or not a control made it', async () => {
    const form = await mount('<hf-form><hf-checkbox-group name="d" options="a,b"></hf-checkbox-group></hf-form>');
    const days = field(form, 'd');
    const seen = [];
    days.addEventListener('input', () => seen.push(days.value));
    const outside = record(form, 'input');
    await click(all(days, 'input')[1]);
    form.reset();
    expect([seen, outside.length]).to.deep.equal([[['b'], []], 1]);
  });

  it('shares no list with it', async () => {
    const form = await mount('<hf-form><hf-checkbox-group name="d" options="a,b"></hf-checkbox-group></hf-form>');
    const days = field(form, 'd');
    const model = ['a'];
    days.value = model;
    model.push('b');
    days.value.push('b');
    days.label = 'Days';
    expect(days.value).to.deep.equal(['a']);
    days.value = model;
    await settle();
    expect(all(days, ':checked').length).to.equal(2);
  });
});
