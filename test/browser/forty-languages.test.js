import { all, control, enter, expect, mount } from '../support/form.js';
import { DATE_ORDERS, inOwnDigits } from '../support/languages.js';

async function open(lang) {
  const form = await mount(
    `<hf-form lang="${lang}"><hf-number-field name="n"></hf-number-field><hf-date-field name="d" parts></hf-date-field></hf-form>`,
  );
  const boxes = all(form, '[data-part]');
  const fill = (input, text) => Object.assign(input, { value: text }).dispatchEvent(new Event('input'));
  const dateOf = (...texts) => (boxes.forEach((box, index) => fill(box, texts[index] ?? '')), form.values.d);
  return { form, boxes, dateOf };
}

describe('what is typed in its own digits and order is read', () => {
  it('in forty languages', () => expect(Object.keys(DATE_ORDERS)).to.have.length(40));

  for (const [lang, order] of [...Object.entries(DATE_ORDERS), ['nn', 'dmy'], ['no', 'dmy']])
    it(`in ${lang}`, async () => {
      const { form, boxes, dateOf } = await open(lang);
      // Chromium cannot write these two.
      const [written = { nn: 'nb', cy: 'en-GB' }[lang]] = Intl.DateTimeFormat.supportedLocalesOf(lang);
      for (const number of [-1234567.89, 1234, 1.234, 0.5, 9876543210]) {
        const text = inOwnDigits(number.toLocaleString(written), lang);
        await enter(control(form, 'n'), text);
        expect(form.values.n, text).to.equal(number);
      }

      const inBoxes = (parts) => [...order].map((part) => inOwnDigits(parts[part], lang));
      expect(boxes.map((box) => box.dataset.part[0]).join('')).to.equal(order);
      expect(dateOf(...inBoxes({ d: '7', m: '3', y: '1989' }))).to.equal('1989-03-07');
      const whole = inOwnDigits(new Date(1989, 2, 7).toLocaleDateString(written, { calendar: 'gregory' }), lang);
      expect(dateOf(whole), whole).to.equal('1989-03-07');
      for (let month = 1; month <= 12; month++)
        for (const length of ['long', 'short']) {
          const name = new Date(2001, month - 1, 15).toLocaleString(written, { month: length, calendar: 'gregory' });
          expect(dateOf(...inBoxes({ d: '15', m: name, y: '2001' })), name).to.equal(
            `2001-${String(month).padStart(2, '0')}-15`,
          );
        }
    });

  it('in the years of the Thai and Persian calendars', async () => {
    const thai = await open('th');
    expect([thai.dateOf('29', '2', '๒๕๖๗'), thai.dateOf('29', '2', '2568')]).to.deep.equal(['2024-02-29', null]);
    const { dateOf } = await open('fa');
    const persian = new Intl.DateTimeFormat('en-u-ca-persian', { timeZone: 'UTC' });
    for (let day = 0; day < 50_000; day += 97) {
      const date = new Date(Date.UTC(1920, 0, day));
      const parts = Object.fromEntries(persian.formatToParts(date).map(({ type, value }) => [type, value]));
      expect(dateOf(parts.year, parts.month, parts.day)).to.equal(date.toISOString().slice(0, 10));
    }
    expect([dateOf('۱۴۰۳', '۱۲', '۳۰'), dateOf('1402', '12', '30'), dateOf('1403', '7', '31')]).to.deep.equal([
      '2025-03-20',
      null,
      null,
    ]);
  });
});
