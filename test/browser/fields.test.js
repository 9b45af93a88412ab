import '@material/web/textfield/outlined-text-field.js';
import { sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import {
  all,
  button,
  click,
  control,
  enter,
  expect,
  field,
  mount,
  posted,
  press,
  retype,
  settle,
  text,
  type,
  waitUntil,
} from '../support/form.js';

describe('a number field', () => {
  it('reads and shows numbers in the language of the page, but posts a plain point', async () => {
    const form = await mount(
      '<hf-form lang="de"><hf-number-field name="a" value="1.234"></hf-number-field><hf-number-field name="b"></hf-number-field></hf-form>',
    );
    expect(control(form, 'a').value).to.equal('1,234');
    await type(control(form, 'b'), '1.234');
    expect(posted(form)).to.deep.equal([
      ['a', '1.234'],
      ['b', '1234'],
    ]);
    form.lang = 'en';
    await settle();
    expect([form.values, control(form, 'a').value, control(form, 'b').value]).to.deep.equal([
      { a: 1.234, b: 1234 },
      '1.234',
      '1234',
    ]);
  });

  it('keeps on screen what it cannot read', async () => {
    const form = await mount('<hf-number-field name="a"></hf-number-field>');
    await type(control(form, 'a'), 'ten');
    await press('Tab');
    expect([control(form, 'a').value, form.values.a, form.errors.a]).to.deep.equal([
      'ten',
      null,
      'Enter a number, like 12.5',
    ]);
  });
});

describe('a date field', () => {
  it('shows a date that does not exist as text, until it is mended and left', async () => {
    const form = await mount('<hf-date-field name="d" min="2000-01-01"></hf-date-field>');
    form.values = { d: '2023-02-29' };
    await settle();
    expect(control(form, 'd').value).to.equal('2023-02-29');
    await retype(control(form, 'd'), '2023-02-28');
    button(form, 'Submit').focus();
    await settle();
    expect(control(form, 'd')).to.include({ type: 'date', value: '2023-02-28', min: '2000-01-01' });
  });

  it('does not take a half-typed date for no answer', async () => {
    const form = await mount('<hf-date-field name="d"></hf-date-field>');
    await type(control(form, 'd'), '10');
    expect([await form.validate(), form.errors.d]).to.deep.equal([false, 'Enter a real date, like 2024-03-27']);
    await settle();
    expect(control(form, 'd').validity.badInput).to.equal(true);
  });
});

describe('a text area', () => {
  it('counts down without cutting off, and announces the count after a pause', async () => {
    const form = await mount(
      '<hf-text-area name="t" maxlength="2"></hf-text-area><hf-text-area name="w" maxwords="3" value="a b"></hf-text-area><hf-text-area name="n"></hf-text-area>',
    );
    expect(all(form, '.hf-counter').map(text)).to.deep.equal(['2 characters left', '1 word left']);
    await type(control(form, 't'), 'abc');
    const live = field(form, 't').querySelector('[aria-live]');
    expect([control(form, 't').value, text(form.querySelector('.hf-counter'))]).to.deep.equal([
      'abc',
      '1 character too many',
    ]);
    await waitUntil(() => text(live) === '1 character too many', 'not announced', { timeout: 3000 });
  });
});

describe('options with dependencies', () => {
  const OPTIONS = `<option dependency="wide">a</option><optgroup label="More" dependency="wide"><option>b</option></optgroup><option>c</option><option disabled>d</option>`;

  it('come and go in a select, and a hidden choice returns', async () => {
    const form = await mount(
      `<hf-checkbox-field name="wide"></hf-checkbox-field><hf-select-field name="s">${OPTIONS}</hf-select-field>`,
    );
    form.values = { s: 'b', wide: true };
    await settle();
    expect([control(form, 's').value, control(form, 's').selectedOptions[0].parentElement.label]).to.deep.equal([
      'b',
      'More',
    ]);
    await click(control(form, 'wide'));
    expect([all(control(form, 's'), 'option').map(text), control(form, 's').value, form.values.s]).to.deep.equal([
      ['Choose…', 'c', 'd'],
      '',
      null,
    ]);
    await click(control(form, 'wide'));
    expect(control(form, 's').value).to.equal('b');
  });

  it('that are taken out leave the other ticks, and no error', async () => {
    const form = await mount('<hf-checkbox-group name="g" options="a,b"></hf-checkbox-group>');
    for (const box of all(form, 'input')) await click(box);
    field(form, 'g').options = 'a,c';
    expect([form.values, form.checkValidity()]).to.deep.equal([{ g: ['a'] }, true]);
  });

  it('keep a hidden tick while others are changed', async () => {
    const form = await mount(
      `<hf-checkbox-field name="wide"></hf-checkbox-field><hf-checkbox-group name="g" value="a">${OPTIONS}</hf-checkbox-group>`,
    );
    await click(control(form, 'g'));
    expect([form.values.g, all(field(form, 'g'), 'input').map(({ disabled }) => disabled)]).to.deep.equal([
      ['c'],
      [false, true],
    ]);
    await click(control(form, 'wide'));
    expect(form.values.g).to.deep.equal(['a', 'c']);
    await expect(form).to.be.accessible();
  });
});

describe('a file field', () => {
  it('adds to its list, removes from it, and keeps it over page turns', async () => {
    const form = await mount(
      '<hf-page name="a"><hf-file-field name="f" multiple accept=".txt"></hf-file-field></hf-page><hf-page name="b"></hf-page>',
    );
    const input = control(form, 'a_f');
    await enter(input, [new File(['12'], '<b>.txt')]);
    await enter(input, [new File([new Uint8Array(1500)], 'two.txt')]);
    await enter(input, []);
    await form.next();
    await form.previous();
    await settle();
    expect(all(form, '.hf-files li > span').map(text)).to.deep.equal(['<b>.txt 2 bytes', 'two.txt 1.5 kB']);
    await click(button(form, 'Remove <b>.txt'));
    expect([form.values.a_f.map(({ name }) => name), input.files.length, input.accept]).to.deep.equal([
      ['two.txt'],
      1,
      '.txt',
    ]);
    expect(document.activeElement === input).to.equal(true);
  });
});

describe('<hf-field>', () => {
  it('wraps a range input, and starts where the slider stands', async () => {
    const form = await mount(
      '<hf-field name="level" required max="6"><input type="range" max="10"></hf-field><hf-html dependency="level gt 5">High</hf-html>',
    );
    expect(form.values).to.deep.equal({ level: '5' });
    control(form, 'level').focus();
    await press('ArrowRight', 'ArrowRight', 'Tab');
    expect([posted(form), form.querySelector('hf-html').hidden, form.errors]).to.deep.equal([
      [['level', '7']],
      false,
      { level: 'Enter 6 or less' },
    ]);
    await expect(form).to.be.accessible();
    form.reset();
    await settle();
    expect(control(form, 'level').value).to.equal('5');
  });

  it('holds what a select shows as its options are replaced', async () => {
    const form = await mount('<hf-field name="s"><select></select></hf-field>');
    const select = form.querySelector('select');
    const offer = async (options) => {
      select.innerHTML = options;
      await settle();
      return [select.value, form.values.s];
    };
    expect(await offer('<option>a<option selected>b')).to.deep.equal(['b', 'b']);
    await enter(select, 'a');
    expect(await offer('<option>x<option>y')).to.deep.equal(['x', 'x']);
  });

  it('does not take a half-typed number for no answer', async () => {
    const form = await mount('<hf-field name="n"><input type="number"></hf-field>');
    await type(control(form, 'n'), '1e');
    expect(form.checkValidity()).to.equal(false);
  });

  it('gives its value to a control whose class comes later', async () => {
    const form = await mount('<hf-field name="a" value="start"><late-control></late-control></hf-field>');
    customElements.define(
      'late-control',
      class extends HTMLElement {
        static formAssociated = true;
        value = '';
      },
    );
    await settle();
    expect([form.querySelector('late-control').value, posted(form)]).to.deep.equal(['start', [['a', 'start']]]);
  });

  it("wraps Material Web's text field", async () => {
    const form = await mount(
      '<hf-field name="city" filters="uppercase" minlength="4"><md-outlined-text-field value="R"></md-outlined-text-field></hf-field>',
    );
    const inner = form.querySelector('md-outlined-text-field');
    await click(form.querySelector('label'));
    await press('End');
    await sendKeys({ type: 'io' });
    await press('Tab');
    expect([posted(form), form.errors]).to.deep.equal([[['city', 'RIO']], { city: 'Enter at least 4 characters' }]);
    form.values = { city: 'Lima' };
    await settle();
    expect(inner.value).to.equal('Lima');
  });
});

describe('layout="row"', () => {
  it('puts fields side by side only where there is room', async () => {
    const form = await mount(
      '<hf-group layout="row"><hf-text-field name="a"></hf-text-field><hf-text-field name="b" hint="h"></hf-text-field></hf-group>',
    );
    const tops = () => new Set(all(form, 'input').map((input) => Math.round(input.getBoundingClientRect().top))).size;
    form.style.width = '600px';
    expect(tops()).to.equal(1);
    form.style.width = '290px';
    expect(tops()).to.equal(2);
  });
});

describe("the browser's own validity", () => {
  const pick = fc.constantFrom;
  const spelt = (...units) => fc.array(pick(...units), { minLength: 1, maxLength: 7 }).map((parts) => parts.join(''));
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
  const two = (min, max) => fc.integer({ min, max }).map((number) => String(number).padStart(2, '0'));
  const joined = (separator, ...parts) => fc.tuple(...parts).map((all) => all.join(separator));
  const month = joined('-', pick('1969', '2023', '2024'), two(1, 12));
  const date = joined('-', month, two(1, 28));
  const time = joined(':', two(0, 23), pick('00', '15', '20', '30:30'));
  const ranged = (tag, inputType, value, steps, order) =>
    fc.tuple(value, optional(value), optional(value), optional(pick(...steps))).map(([answer, a, b, step]) => {
      // A minimum above the maximum is a mistake here, except overnight.
      const [min, max] = a !== undefined && b !== undefined && order ? [a, b].sort(order) : [a, b];
      return { tag, inputType, answer, attributes: { min, max, step } };
    });
  const byText = (a, b) => (a < b ? -1 : 1);

  for (const [what, samples] of Object.entries({
    email: fc
      .tuple(
        spelt('a', '1', '.', '+', '_', '"', '!'),
        pick('@', '@', '@', '', '@@'),
        spelt('a', 'b', '1', '.', '-', '_', 'c'.repeat(31)),
      )
      .map((parts) => ({ tag: 'text-field', inputType: 'email', answer: parts.join(''), attributes: {} })),
    pattern: fc
      .tuple(
        spelt('a', 'b', '1', 'É', '😀', '-'),
        pick('a|b', '[a-b]+', '.{2}', '\\p{Lu}.*', '\\d*\\-?\\w+', '[\\p{L}--[a]]+', '^a', '(a|ab)(1|b1)?'),
      )
      .map(([answer, pattern]) => ({ tag: 'text-field', inputType: 'text', answer, attributes: { pattern } })),
    number: ranged(
      'number-field',
      'number',
      fc.integer({ min: -60, max: 60 }).map((twentieths) => twentieths / 20),
      [0.05, 0.1, 0.3, 1, 2],
      (a, b) => a - b,
    ),
    date: ranged('date-field', 'date', date, [1, 2, 7], byText),
    month: ranged('date-field', 'month', month, [1, 2, 3], byText),
    time: ranged('date-field', 'time', time, [30, 60, 900]),
    'datetime-local': ranged('date-field', 'datetime-local', joined('T', date, time), [30, 900, 3600], byText),
  })) {
    it(`agrees on ${what}`, async function () {
      // Firefox and WebKit have no month input to compare with.
      if (what === 'month' && Object.assign(document.createElement('input'), { type: what }).type !== what) this.skip();
      const form = await mount('');
      const verdicts = new Set();
      fc.assert(
        fc.property(samples, ({ tag, inputType, answer, attributes }) => {
          const native = Object.assign(document.createElement('input'), { type: inputType, step: 'any' });
          const ours = Object.assign(
            document.createElement(`hf-${tag}`),
            { name: 'a' },
            tag !== 'number-field' && { type: inputType },
          );
          for (const [name, value] of Object.entries(attributes))
            for (const element of value === undefined ? [] : [native, ours]) element.setAttribute(name, value);
          native.value = answer;
          form.replaceChildren(ours);
          form.values = { a: answer };
          verdicts.add(native.validity.valid);
          expect(form.checkValidity()).to.equal(native.validity.valid);
        }),
        { seed: 4, numRuns: 300 },
      );
      expect(verdicts.size).to.equal(2);
    });
  }
});
