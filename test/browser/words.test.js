import {
  all,
  button,
  click,
  control,
  enter,
  expect,
  field,
  isShown,
  mount,
  rendersDuring,
  settle,
  summary,
  takeLogs,
  text,
  type,
} from '../support/form.js';

const labelOf = (form, name) => text(control(form, name).labels[0]);
const shownLink = (form) => all(form, 'a').find(isShown);

describe('a rich label', () => {
  const TERMS = `<hf-text-field name="who"></hf-text-field><hf-checkbox-field name="terms" required>
    <span slot="label" id="own">I, {who}, accept the <a href="#terms" id="link" aria-describedby="own">terms</a></span>
    <details slot="hint"><summary>Why?</summary><ul><li>Law</li><li>{who}</li></ul></details></hf-checkbox-field>`;
  afterEach(() => history.replaceState(null, '', location.pathname + location.search));

  it('follows its link without ticking the box, and ticks it by its words', async () => {
    const form = await mount(TERMS);
    await click(shownLink(form));
    expect([location.hash, form.values.terms, all(form, 'a').filter(isShown).length]).to.deep.equal([
      '#terms',
      false,
      1,
    ]);
    control(form, 'terms').labels[0].querySelector('span').click();
    expect(form.values.terms).to.equal(true);
    await expect(form).to.be.accessible();
  });

  it('takes an answer as text, keeps its help open, and gives its words to the summary and review', async () => {
    const form = await mount(`${TERMS}<hf-review></hf-review>`);
    await click(all(form, 'summary').find(isShown));
    await enter(control(form, 'who'), '<img src=x>');
    const words = 'I, <img src=x>, accept the terms';
    expect([
      labelOf(form, 'terms'),
      text(form.querySelector('.hf-hint details[open] li + li')),
      form.querySelector('img'),
    ]).to.deep.equal([words, '<img src=x>', null]);
    await form.submit();
    await settle();
    expect([summary(form), text(all(form, 'dt')[1])]).to.deep.equal([[`${words}: This field is required`], words]);
  });

  it('follows changes, and never doubles an id, in rows too', async () => {
    const form = await mount(`<hf-repeat name="r" min="2"><b slot="label">People</b>${TERMS}</hf-repeat>`);
    Object.assign(form.querySelector('hf-repeat > hf-checkbox-field a'), { href: '#new', textContent: 'rules' });
    await settle();
    const ids = all(form, '[id]').map(({ id }) => id);
    const links = all(form, 'a').filter(isShown);
    expect([
      new Set(ids).size,
      links.map((link) => [
        link.hash,
        text(link),
        document.getElementById(link.getAttribute('aria-describedby')) === link.parentElement,
      ]),
    ]).to.deep.equal([ids.length, Array(2).fill(['#new', 'rules', true])]);
    expect([all(form, '.hf-legend').map(text), all(form, 'b').filter(isShown).length]).to.deep.equal([
      ['People', 'People 1', 'People 2'],
      1,
    ]);
  });

  it('never puts an answer into a script, a style or an attribute', async () => {
    const form = await mount(`<hf-text-field name="a" value="javascript:1"></hf-text-field>
      <hf-text-field name="b"><span slot="label"><a href="{a}">{a}</a><style>/*{a}*/</style><script>window.ran = '{a}'</script><svg><script>window.ran = 1</script></svg></span></hf-text-field>`);
    expect([labelOf(form, 'b'), shownLink(form).getAttribute('href'), window.ran]).to.deep.equal([
      'javascript:1',
      '{a}',
      undefined,
    ]);
  });

  it('leaves the control of an hf-field to be found', async () => {
    const form = await mount('<hf-field name="a"><span slot="label">A <x-icon></x-icon></span><input></hf-field>');
    await type(control(form, 'a'), 'x');
    expect([form.values, labelOf(form, 'a')]).to.deep.equal([{ a: 'x' }, 'A']);
  });
});

it('an option takes HTML, a hint and an answer, wherever it is shown', async () => {
  const form = await mount(`<hf-text-field name="pet" value="Rex"></hf-text-field>
    <hf-radio-group name="r"><option value="a" hint="Feeds {pet}"><b>Walks</b> {pet}</option><option>{r}</option></hf-radio-group>
    <hf-select-field name="s" value="a"><option value="a">For {pet}</option></hf-select-field><hf-output expression="r"></hf-output><hf-review></hf-review>`);
  const radio = control(form, 'r');
  await click(radio);
  await enter(control(form, 'pet'), 'Bo');
  expect([
    text(radio.labels[0].querySelector('b')),
    labelOf(form, 'r'),
    text(document.getElementById(radio.getAttribute('aria-describedby'))),
  ]).to.deep.equal(['Walks', 'Walks Bo', 'Feeds Bo']);
  expect([
    text(control(form, 's').selectedOptions[0]),
    text(form.querySelector('output')),
    all(form, 'dt + dd').map(text),
  ]).to.deep.equal(['For Bo', 'Walks Bo', ['Bo', 'Walks Bo', 'For Bo']]);
  await expect(form).to.be.accessible();
});

it('hide-label leaves a label to screen readers', async () => {
  const form = await mount(
    '<hf-group label="G" hide-label><hf-text-field name="a" hide-label></hf-text-field><hf-radio-group name="r" options="x" hide-label></hf-radio-group></hf-group>',
  );
  expect(all(form, '.hf-legend,.hf-label').map((label) => [text(label), label.offsetWidth])).to.deep.equal([
    ['G', 1],
    ['A', 1],
    ['R', 1],
  ]);
  await expect(form).to.be.accessible();
});

it("buttons take a page's words, else the form's", async () => {
  const form =
    await mount(`<hf-form back-label="Previous" next-label="Go on" submit-label="Pay {a_n}"><hf-page name="a"><hf-number-field name="n" value="5" currency="EUR"></hf-number-field></hf-page>
    <hf-page name="b" next-label="Agree"></hf-page><hf-page name="c"></hf-page></hf-form>`);
  const seen = [];
  for (const page of 'abc') {
    form.page = page;
    await settle();
    seen.push(all(form, '.hf-buttons button').map(text));
  }
  form.values = { a_n: 6 };
  await settle();
  expect([seen, text(form.querySelector('.hf-primary'))]).to.deep.equal([
    [['Go on'], ['Previous', 'Agree'], ['Previous', 'Pay €5.00']],
    'Pay €6.00',
  ]);
});

it("a repeat's rows and buttons take its words, the number and the row's answers", async () => {
  const form =
    await mount(`<hf-repeat name="r" label="Who lives here?" min="0" row-label="Person {number} {name}" add-label="Add person {number}" remove-label="Drop {name}">
    <hf-text-field name="name" required></hf-text-field><hf-output name="i" expression="row()"></hf-output></hf-repeat>`);
  for (const number of [1, 2]) await click(button(form, `Add person ${number}`));
  await enter(control(form, 'r_1_name'), 'Ana');
  await form.submit();
  await settle();
  expect([all(form, 'hf-row .hf-legend').map(text), summary(form)]).to.deep.equal([
    ['Person 1 Ana', 'Person 2'],
    ['Person 2 · Name: This field is required'],
  ]);
  await click(button(form, 'Drop Ana'));
  expect([form.values, text(form.querySelector('.hf-add'))]).to.deep.equal([
    { r_1_name: '', r_1_i: 1 },
    'Add person 2',
  ]);
});

for (const [mark, before, after] of [
  ['optional', ['A (optional)', 'B (optional)', 'C', 'Sum'], ['A (optional)', 'B', 'C', 'Sum']],
  ['required', ['A', 'B', 'C (required)', 'Sum'], ['A', 'B (required)', 'C (required)', 'Sum']],
]) {
  it(`mark="${mark}" follows required-if, and draws only what depends on it`, async () => {
    const form =
      await mount(`<hf-form mark="${mark}"><hf-text-field name="a"></hf-text-field><hf-radio-group name="b" options="x" required-if="a"></hf-radio-group>
      <hf-text-field name="c" required></hf-text-field><hf-output name="sum" expression="1"></hf-output></hf-form>`);
    expect(all(form, '.hf-label').map(text)).to.deep.equal(before);
    expect(await rendersDuring(() => type(control(form, 'a'), 'x'))).to.have.members(['a', 'b']);
    expect(all(form, '.hf-label').map(text)).to.deep.equal(after);
  });
}

it('an expression that can never give a value is a warning', async () => {
  const form = await mount(
    '<hf-checkbox-group name="g" options="x"></hf-checkbox-group><hf-text-field name="a"></hf-text-field>',
  );
  field(form, 'a').dependency = 'g gt 1';
  await settle();
  expect(takeLogs()).to.deep.equal([
    'warn: HungryForm: <hf-text-field name="a"> dependency: "gt" gives nothing for a list and a number',
  ]);
});
