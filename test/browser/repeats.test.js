import {
  all,
  button,
  click,
  control,
  expect,
  field,
  isShown,
  mount,
  posted,
  record,
  rendersDuring,
  retype,
  settle,
  summary,
  text,
  type,
} from '../support/form.js';

const ITEM = `<hf-text-field name="what" required></hf-text-field><hf-number-field name="price"></hf-number-field>`;
const items = (attributes = '', blueprint = ITEM) =>
  `<hf-repeat name="items" label="Item" ${attributes}>${blueprint}</hf-repeat>`;
const TOTAL = '<hf-output name="total" expression="sum(items.price)"></hf-output>';
const buttons = (form) => all(form, 'hf-repeat button').filter(isShown).map(text);

describe('a repeat', () => {
  for (const [how, blueprint] of [
    ['children', `Loose words ${ITEM}`],
    ['template', `<template>Loose words ${ITEM}</template>`],
  ]) {
    it(`adds rows from its ${how} up to max, and focuses each`, async () => {
      const form = await mount(items('max="2"', blueprint));
      const events = record(form, 'hf-change');
      expect([buttons(form), form.innerText.split('Loose words').length - 1]).to.deep.equal([['Add another'], 1]);
      await click(button(form, 'Add another'));
      expect(document.activeElement.name).to.equal('items_2_what');
      expect([buttons(form), all(form, 'input').length]).to.deep.equal([['Remove Item 1', 'Remove Item 2'], 4]);
      expect(events).to.deep.equal([{ type: 'hf-change', name: 'items', value: 2 }]);
      await expect(form).to.be.accessible();
    });
  }

  it('renumbers on removal, keeping answers, errors and elements, and focuses the next row, else Add', async () => {
    const form = await mount(items('min="0"') + TOTAL);
    form.values = { items: [{ price: 1 }, { what: 'b', price: 2 }, { price: 4 }] };
    await form.submit();
    await settle();
    const third = control(form, 'items_3_price');
    await click(button(form, 'Remove Item 1'));
    expect(form.values).to.deep.equal({
      items_1_what: 'b',
      items_1_price: 2,
      items_2_what: '',
      items_2_price: 4,
      total: 6,
    });
    expect([Object.keys(form.errors), summary(form)]).to.deep.equal([
      ['items_2_what'],
      ['Item 2 · What: This field is required'],
    ]);
    expect([third.name, third.isConnected, document.activeElement.name]).to.deep.equal([
      'items_2_price',
      true,
      'items_1_what',
    ]);
    await click(button(form, 'Remove Item 2'));
    expect([text(document.activeElement), form.errors]).to.deep.equal(['Add another', {}]);
    await click(button(form, 'Remove Item 1'));
    expect(posted(form)).to.deep.equal([
      ['items', '0'],
      ['total', '0'],
    ]);
  });

  it('keeps the chosen radios of renumbered rows', async () => {
    const form = await mount(items('', '<hf-radio-group name="r" options="x,y"></hf-radio-group>'));
    form.values = { items_1_r: 'x', items_2_r: 'y', items_3_r: 'x' };
    await settle();
    await click(button(form, 'Remove Item 1'));
    expect(all(form, 'input:checked').map(({ name, value }) => `${name}=${value}`)).to.deep.equal([
      'items_1_r=y',
      'items_2_r=x',
    ]);
  });

  it('follows count, with no buttons, and keeps the answers of surplus rows', async () => {
    const form = await mount(`<hf-number-field name="n"></hf-number-field>${items('count="n" max="3"')}`);
    await type(control(form, 'n'), '2');
    await type(control(form, 'items_2_what'), 'kept');
    await retype(control(form, 'n'), '1');
    expect([all(form, 'hf-row').map(isShown), buttons(form), Object.keys(form.values).length]).to.deep.equal([
      [true, false],
      [],
      3,
    ]);
    await retype(control(form, 'n'), '999999999');
    await form.validate();
    expect([form.values.items_2_what, all(form, 'hf-row').length]).to.deep.equal(['kept', 3]);
    expect(form.errors.items).to.equal('There are too many entries (limit: 3)');
  });

  it('nests, with conditions, sums and ids scoped to their row', async () => {
    const form = await mount(`<hf-repeat name="trip">
      <p id="note">Note</p><hf-checkbox-field name="paid" aria-describedby="note"></hf-checkbox-field>
      <hf-repeat name="leg" dependency="paid"><hf-number-field id="fare" name="fare"></hf-number-field></hf-repeat>
      <hf-output name="cost" expression="sum(leg.fare)"></hf-output></hf-repeat><hf-output name="all" expression="sum(trip.leg.fare)"></hf-output>`);
    form.values = { trip_1_leg_1_fare: 100, trip_2_paid: true, trip_2_leg_1_fare: 1 };
    await settle();
    await click(button(field(form, 'trip_2_leg'), 'Add another'));
    await type(document.activeElement, '2');
    expect(form.values).to.include({ trip_1_cost: 0, trip_2_leg_2_fare: 2, trip_2_cost: 3, all: 3 });
    expect([
      field(form, 'trip_2_leg_2_fare').id,
      control(form, 'trip_2_paid').getAttribute('aria-describedby'),
    ]).to.deep.equal(['fare-2-2', 'note-2']);
    await click(button(form, 'Remove Trip 1'));
    expect([
      field(form, 'trip_1_leg_2_fare').id,
      control(form, 'trip_1_paid').getAttribute('aria-describedby'),
    ]).to.deep.equal(['fare-1-2', 'note-1']);
    expect(control(form, 'trip_1_leg_2_fare').value).to.equal('2');
  });

  it("follows its blueprint's properties and markup, and keeps the answers", async () => {
    const form = await mount(items());
    await type(control(form, 'items_1_what'), 'x');
    const blueprint = form.querySelector('hf-repeat > hf-text-field');
    blueprint.validation = ({ name }) => `Not ${name}`;
    await form.validate();
    expect(form.errors).to.deep.equal({ items_1_what: 'Not items_1_what' });
    blueprint.insertAdjacentHTML('afterend', '<hf-checkbox-field name="gift"></hf-checkbox-field>');
    await settle();
    expect(all(form, 'input').map(({ name, value }) => `${name}=${value}`)).to.deep.equal([
      'items_1_what=x',
      'items_1_gift=1',
      'items_1_price=',
    ]);
  });

  it('starts with the rows that params name, and a removed one stays removed', async () => {
    const form = await mount(`<hf-form params='{"items_1_what":"a","items_2_what":"b"}'>${items()}</hf-form>`);
    await click(button(form, 'Remove Item 1'));
    form.name = 'read again';
    expect(form.values).to.deep.equal({ items_1_what: 'b', items_1_price: null });
    await click(button(form, 'Add another'));
    form.name = 'and again';
    expect(form.values).to.include({ items_1_what: 'b', items_2_what: '' });
    await click(button(form, 'Add another'));
    form.reset();
    expect(form.values).to.deep.equal({
      items_1_what: 'a',
      items_1_price: null,
      items_2_what: 'b',
      items_2_price: null,
    });
  });

  it("takes on its blueprint's attributes and text in place, also while the person types", async () => {
    const form = await mount(
      items('', '<p>Old</p><hf-text-field name="a"></hf-text-field><input name="plain" aria-label="Plain">'),
    );
    const [words, blueprint] = form.querySelector('hf-repeat').querySelectorAll(':scope > :is(p, hf-text-field)');
    form.addEventListener('hf-change', ({ detail }) => (blueprint.className = words.firstChild.data = detail.value));
    await type(form.querySelector('hf-row > input'), 'kept');
    await type(control(form, 'items_1_a'), 'abc');
    blueprint.name = 'b';
    await settle();
    expect(form.values).to.deep.equal({ items_1_b: 'abc' });
    expect([
      form.querySelector('hf-row > input').value,
      text(form.querySelector('hf-row p')),
      field(form, 'items_1_b').className,
    ]).to.deep.equal(['kept', 'abc', 'abc']);
  });

  it("does not bring a removed row's inner rows back under the next", async () => {
    const params = { r: [{ q: [{ a: '1' }, { a: '2' }] }, { q: [{ a: 'X' }] }] };
    const form = await mount(
      `<hf-form params='${JSON.stringify(params)}'><hf-repeat name="r"><hf-repeat name="q"><hf-text-field name="a"></hf-text-field></hf-repeat></hf-repeat></hf-form>`,
    );
    await click(button(form, 'Remove R 1'));
    form.name = 'read again';
    expect(form.values).to.deep.equal({ r_1_q_1_a: 'X' });
  });

  it('reports values that name too many rows, until the person edits those that it has', async () => {
    const form = await mount(items('max="1"'));
    form.values = { items: [{ what: 'a' }, { what: 'b' }] };
    expect([await form.validate(), Object.keys(form.errors)]).to.deep.equal([false, ['items']]);
    await type(control(form, 'items_1_what'), 'x');
    expect(form.errors).to.deep.equal({});
  });

  it('draws nothing else again when a row comes or goes', async () => {
    const form = await mount(`<hf-text-field name="before"></hf-text-field>${items()}${TOTAL}`);
    form.values = { items: 3 };
    await settle();
    const fourth = ['items_4', 'items_4_what', 'items_4_price'];
    expect(await rendersDuring(() => click(button(form, 'Add another')))).to.have.members(['items', ...fourth]);
    expect(await rendersDuring(() => click(button(form, 'Remove Item 3')))).to.have.members([
      'items',
      'items_3',
      'items_3_what',
      'items_3_price',
    ]);
  });
});
