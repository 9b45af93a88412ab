import {
  all,
  button,
  click,
  control,
  enter,
  expect,
  failures,
  isShown,
  mount,
  posted,
  press,
  rendersDuring,
  settle,
  summary,
  text,
  type,
} from '../support/form.js';

it('an exclusive option unticks the others, and the reverse', async () => {
  const form = await mount(
    '<hf-checkbox-group name="g"><option>a</option><option>b</option><option exclusive>none</option></hf-checkbox-group>',
  );
  const boxes = all(form, 'input');
  const seen = [];
  for (const index of [0, 1, 2, 1]) {
    await click(boxes[index]);
    seen.push([form.values.g.join(), boxes.filter(({ checked }) => checked).length]);
  }
  expect(seen).to.deep.equal([
    ['a', 1],
    ['a,b', 2],
    ['none', 1],
    ['b', 1],
  ]);
  form.values = { g: ['a', 'none'] };
  expect([await failures(form), form.errors.g]).to.deep.equal([
    { g: 'exclusive' },
    'Choose “none” on its own, or leave it out',
  ]);
});

it('a clearable radio group can be unanswered again, past its default', async () => {
  const form = await mount('<hf-radio-group name="r" options="x,y" value="y" clearable></hf-radio-group>');
  await expect(form).to.be.accessible();
  await click(button(form, 'Clear'));
  expect([
    posted(form),
    all(form, ':checked'),
    button(form, 'Clear'),
    document.activeElement === control(form, 'r'),
  ]).to.deep.equal([[['r', '']], [], undefined, true]);
  await press('Space');
  expect(text(button(form, 'Clear'))).to.equal('Clear R');
});

it("options come from params, or are the countries in the page's language", async () => {
  const form =
    await mount(`<hf-form lang="de" params='{"towns":null}'><hf-select-field name="t" options-from="towns"></hf-select-field>
    <hf-select-field name="c" options-from="countries" value="NZ"></hf-select-field><hf-review></hf-review></hf-form>`);
  form.params = { towns: { nsn: 'Nelson' } };
  await settle();
  await enter(control(form, 't'), 'nsn');
  expect([
    all(control(form, 'c'), 'option').slice(1, 3).map(text),
    control(form, 'c').value,
    all(form, 'dt + dd').map(text),
  ]).to.deep.equal([['Afghanistan', 'Ägypten'], 'NZ', ['Nelson', 'Neuseeland']]);
  form.lang = 'en';
  await settle();
  expect([text(control(form, 'c').selectedOptions[0]), form.values.c]).to.deep.equal(['New Zealand', 'NZ']);
});

it('a currency or unit stands beside the control and wherever the value is shown, and may be typed', async () => {
  const form =
    await mount(`<hf-number-field name="a" currency="EUR" value="3.5"></hf-number-field><hf-number-field name="b" currency="EUR" lang="de"></hf-number-field>
    <hf-number-field name="w" unit="kg" label="W {a}"></hf-number-field><hf-number-field name="y" grouping="false" value="2026"></hf-number-field>
    <hf-output name="yen" currency="JPY" expression="a * 100.3"></hf-output><hf-review></hf-review>`);
  await enter(control(form, 'b'), '1.200,5 €');
  await type(control(form, 'w'), '70 kg');
  const beside = (name) =>
    [control(form, name).previousElementSibling, control(form, name).nextElementSibling].map((sign) =>
      sign && isShown(sign) ? text(sign) : '',
    );
  expect([beside('a'), beside('b'), beside('w'), control(form, 'a').value]).to.deep.equal([
    ['€', ''],
    ['', '€'],
    ['', 'kg'],
    '3.50',
  ]);
  expect([
    text(document.getElementById(control(form, 'w').getAttribute('aria-describedby'))),
    text(control(form, 'w').labels[0]),
  ]).to.deep.equal(['kg', 'W €3.50']);
  expect(all(form, 'dt + dd').map(text)).to.deep.equal(['€3.50', '€1,200.50', '70 kg', '2026', '¥351']);
  expect(form.values).to.deep.equal({ a: 3.5, b: 1200.5, w: 70, y: 2026, yen: 351.05 });
  await expect(form).to.be.accessible();
});

it('disabled-if reaches fields, rows and options, and their answers return', async () => {
  const form = await mount(`<hf-checkbox-field name="off"></hf-checkbox-field><hf-text-field name="far"></hf-text-field>
    <hf-repeat name="r" disabled-if="off"><hf-text-field name="a" required value="x"></hf-text-field></hf-repeat>
    <hf-select-field name="s"><option disabled-if="off">x</option></hf-select-field>`);
  const state = () => [
    all(form, ':disabled').length,
    button(form, 'Add') !== undefined,
    form.values.r_1_a,
    Object.keys(Object.fromEntries(posted(form))).includes('r_1_a'),
  ];
  expect(await rendersDuring(() => click(control(form, 'off')))).not.to.include('far');
  expect([state(), form.checkValidity()]).to.deep.equal([[2, false, '', false], true]);
  await click(control(form, 'off'));
  expect(state()).to.deep.equal([0, true, 'x', true]);
});

it('a calculated hidden field is posted, but neither shown nor reviewed', async () => {
  const form = await mount(
    '<hf-number-field name="a"></hf-number-field><hf-hidden-field name="h" expression="a * 2"></hf-hidden-field><hf-review></hf-review>',
  );
  expect(form.values.h).to.equal(null);
  await type(control(form, 'a'), '4');
  expect([posted(form), all(form, 'dt').map(text)]).to.deep.equal([
    [
      ['a', '4'],
      ['h', '8'],
    ],
    ['A'],
  ]);
});

it('a bound and a test of every row follow what they read', async () => {
  const form =
    await mount(`<hf-date-field name="a"></hf-date-field><hf-date-field name="b" min="a + 1" value="2026-01-01"></hf-date-field>
    <hf-repeat name="r" min="0"><hf-checkbox-field name="ok"></hf-checkbox-field></hf-repeat><hf-output name="o" expression="all(r, ok)"></hf-output>`);
  await enter(control(form, 'a'), '2026-01-01');
  expect([control(form, 'b').min, await failures(form)]).to.deep.equal(['2026-01-02', { b: 'min' }]);
  await enter(control(form, 'a'), '');
  expect([control(form, 'b').min, form.errors]).to.deep.equal(['', {}]);
  const seen = [];
  for (const act of [
    () => button(form, 'Add'),
    () => control(form, 'r_1_ok'),
    () => button(form, 'Add'),
    () => button(form, 'Remove R 2'),
  ]) {
    await click(act());
    seen.push(form.values.o);
  }
  expect(seen).to.deep.equal([false, true, false, true]);
});

describe('a date in parts', () => {
  const mountParts = (lang, more = '') =>
    mount(
      `<hf-form lang="${lang}" ${more}><hf-date-field name="d" parts autocomplete="bday"></hf-date-field></hf-form>`,
    );
  async function fillIn(form, texts) {
    for (const [index, input] of all(form, 'input').entries()) await enter(input, texts[index]);
  }

  for (const [lang, labels, texts] of [
    ['en-GB', ['Day', 'Month', 'Year'], ['27', 'Mar', '2024']],
    ['en-US', ['Month', 'Day', 'Year'], ['03', '27', ' 2024']],
    ['de', ['Tag', 'Monat', 'Jahr'], ['27.', 'märz', '2024']],
    ['ru', ['День', 'Месяц', 'Год'], ['27', 'марта', '2024']],
    ['ja', ['年', '月', '日'], ['２０２４', '3月', '27']],
  ]) {
    it(`reads ${texts} in ${lang}, and leaves it as typed`, async () => {
      const form = await mountParts(lang);
      await fillIn(form, texts);
      const inputs = all(form, 'input');
      expect([
        inputs.map((input) => text(input.labels[0])),
        inputs.map(({ value }) => value),
        posted(form),
      ]).to.deep.equal([labels, texts, [['d', '2024-03-27']]]);
    });
  }

  for (const [texts, message, wrong] of [
    [['30', '2', '2024'], 'Enter a day from 1 to 29', 0],
    [['', '2', '2023'], 'Enter a day from 1 to 28', 0],
    [['1', 'Ju', '2024'], 'Enter a month from 1 to 12, or its name', 1],
    [['1', '2', '24'], 'Enter the year with four digits', 2],
  ]) {
    it(`says which part of ${texts} is wrong`, async () => {
      const form = await mountParts('en-GB');
      await fillIn(form, texts);
      await form.submit();
      await settle();
      expect([summary(form), all(form, 'input').map((input) => input.hasAttribute('aria-invalid'))]).to.deep.equal([
        [`D: ${message}`],
        [0, 1, 2].map((index) => index === wrong),
      ]);
    });
  }

  it("has the names that a browser's autofill knows, and takes what that fills in", async () => {
    const form = await mountParts('en-GB');
    expect(all(form, 'input').map((input) => input.getAttribute('autocomplete'))).to.deep.equal([
      'bday-day',
      'bday-month',
      'bday-year',
    ]);
    all(form, 'input').forEach((input, index) => (input.value = ['7', '3', '1990'][index]));
    expect([await form.validate(), form.values.d]).to.deep.equal([true, '1990-03-07']);
  });

  it('keeps half-typed text in a draft', async () => {
    localStorage.clear();
    const form = await mountParts('en-GB', 'name="parts" persist="local"');
    await fillIn(form, ['27', 'Ma', '']);
    form.remove();
    expect(
      all(await mountParts('en-US', 'name="parts" persist="local"'), 'input').map(({ value }) => value),
    ).to.deep.equal(['Ma', '27', '']);
  });
});
