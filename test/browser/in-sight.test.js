import {
  all,
  button,
  control,
  enter,
  expect,
  failures,
  isShown,
  mount,
  openFrame,
  SCRIPT,
  settle,
} from '../support/form.js';

const fields = (count) =>
  Array.from({ length: count }, (_, i) => `<hf-text-field name="f${i}" required></hf-text-field>`).join('');

for (const [layout, height, style] of [
  ['no header', 0, 'header { display: none }'],
  ['a fixed header', 100, 'header { position: fixed; inset: 0 0 auto; height: 100px } main { margin-top: 100px }'],
  [
    'a taller sticky one, and smooth scrolling',
    180,
    'header { position: sticky; top: 0; height: 180px } html { scroll-behavior: smooth }',
  ],
  [
    'a header in a box that scrolls',
    100,
    '#box { height: 500px; overflow: auto } header { position: sticky; top: 0; height: 100px }',
  ],
]) {
  it(`with ${layout}, the summary, a linked field and a new page start in sight`, async () => {
    const page =
      await openFrame(`${SCRIPT}<style>body { margin: 0 } header { background: silver; z-index: 1 } ${style}</style><div id="box"><header><div>Site</div></header><main>
      <hf-form><hf-page name="a">${fields(30)}</hf-page><hf-page name="b">${fields(30)}</hf-page></hf-form></main></div>`);
    await settle(page.document);
    const form = page.document.querySelector('hf-form');
    async function expectInSight(act, find) {
      await act();
      await settle(page.document);
      expect(find().getBoundingClientRect().top).to.be.within(height - 1, 400);
    }
    const toEnd = () => button(form, 'Next').scrollIntoView({ behavior: 'instant' });
    await expectInSight(
      () => (toEnd(), form.next()),
      () => form.querySelector('.hf-summary'),
    );
    await expectInSight(
      () => all(form, '.hf-summary a')[10].click(),
      () => control(form, 'a_f10').labels[0],
    );
    await expectInSight(
      () => (toEnd(), (form.page = 'b')),
      () => form.querySelector('.hf-progress'),
    );
  });
}

it('printing shows long answers whole, and no buttons or passwords', async () => {
  const page =
    await openFrame(`${SCRIPT}<hf-form><hf-text-area name="long"></hf-text-area><hf-text-field name="line"></hf-text-field>
    <hf-text-field name="pw" type="password"></hf-text-field><hf-repeat name="r"></hf-repeat></hf-form>`);
  await settle(page.document);
  const form = page.document.querySelector('hf-form');
  const answers = { long: '<b>line\n'.repeat(60), line: 'word '.repeat(60), pw: 'secret'.repeat(9) };
  for (const [name, value] of Object.entries(answers)) await enter(control(form, name), value);
  // Not every browser can be told to show its print styles.
  for (const { media } of page.document.adoptedStyleSheets[0].cssRules)
    if (media?.mediaText === 'print') media.mediaText = 'all';
  page.dispatchEvent(new Event('beforeprint'));
  const printed = all(form, '.hf-printed');
  expect(
    printed.map((each) => [each.textContent, isShown(each), each.scrollHeight <= each.clientHeight]),
  ).to.deep.equal([
    [answers.long, true, true],
    [answers.line, true, true],
  ]);
  expect(
    all(form, 'button,input,textarea')
      .filter(isShown)
      .map(({ name }) => name),
  ).to.deep.equal(['pw']);
  page.dispatchEvent(new Event('afterprint'));
  expect([all(form, '.hf-printed'), form.values]).to.deep.equal([[], answers]);
});

describe('under dir="rtl"', () => {
  it('numbers and addresses run left to right, and words do not', async () => {
    const form =
      await mount(`<hf-form dir="rtl" unstyled><hf-text-field name="card" format="card"></hf-text-field><hf-text-field name="tel" type="tel"></hf-text-field>
      <hf-number-field name="n" min="-9"></hf-number-field><hf-text-field name="mail" type="email"></hf-text-field><hf-field name="own"><input type="url"></hf-field>
      <hf-text-field name="words" format="alpha"></hf-text-field><hf-text-field name="chosen" type="email" dir="rtl"></hf-text-field></hf-form>`);
    const runsLeftToRight = all(form, 'input').filter((input) => getComputedStyle(input).direction === 'ltr');
    expect(runsLeftToRight.map(({ name }) => name)).to.deep.equal(['card', 'tel', 'n', 'mail', 'own']);
  });

  it('formats take Arabic-Indic digits, and a number keeps its order inside a label', async () => {
    const form =
      await mount(`<hf-text-field name="card" format="card"></hf-text-field><hf-text-field name="tel" format="phone"></hf-text-field>
      <hf-text-field name="n" format="integer" max="20"></hf-text-field><hf-checkbox-field name="ok" label="رقم {tel}"></hf-checkbox-field>`);
    for (const [name, typed] of Object.entries({ card: '٤١١١ ١١١١ ١١١١ ١١١١', tel: '+۹۸ ۲۱ ۱۲۳۴۵۶', n: '١٢' }))
      await enter(control(form, name), typed);
    expect([await failures(form), form.values, control(form, 'n').value]).to.deep.equal([
      {},
      { card: '4111 1111 1111 1111', tel: '+98 21 123456', n: '12', ok: false },
      '١٢',
    ]);
    expect(control(form, 'ok').labels[0].textContent).to.equal('رقم \u2068+98 21 123456\u2069');
  });
});
