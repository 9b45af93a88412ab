import { expect } from '@open-wc/testing';
import { defineFilter } from '../../src/core/extending/extend.ts';
import { numberField } from '../../src/features/numbers/meaning/index.ts';
import { fill, mistakesIn } from '../support/core.js';

const element = (tag, attributes) => `<hf-${tag} name="a" ${attributes}></hf-${tag}>`;
const readTypedNumber = (typed, lang) => numberField.parse(typed, {}, lang) ?? null;
const file = (name, type = '', size = 1) => new File([new Uint8Array(size)], name, { type });

describe('a rule', () => {
  // Each row: the field, the rule, answers that pass and answers that fail it.
  for (const [tag, attributes, rule, good, bad] of [
    ['text-field', 'required', 'required', ['0'], ['', ' \t', null]],
    ['number-field', 'required', 'required', [0], ['']],
    ['number-field', 'required', 'type', ['1e3'], ['1e999', 'x', '1.2.3', NaN, true, [1], {}]],
    [
      'text-field',
      'type="email"',
      'type',
      ['a@b', "o'b+c@d-e.org", ''],
      ['a', 'a@', 'a b@c', 'a@-b', 'a@b..c', 'ä@b.c'],
    ],
    [
      'text-field',
      'type="url"',
      'type',
      ['http://a.b/c?d', 'HTTPS://[::1]'],
      ['a.b', 'ftp://a.b', 'http://', 'http://a b', 'http:a'],
    ],
    [
      'date-field',
      '',
      'type',
      ['2024-02-29', '1000-01-01'],
      ['1900-02-29', '2024-13-01', '2024-1-1', '0000-01-01', '0001-01-01', '20155-01-01', '2024-01', '10:00'],
    ],
    ['date-field', 'type="time"', 'type', ['00:00', '23:59:59.5'], ['24:00', '9:00', '10:60']],
    ['date-field', 'type="month"', 'type', ['2024-12'], ['2024-00', '2024-01-01']],
    [
      'date-field',
      'type="datetime-local"',
      'type',
      ['2024-01-01T10:00', '2024-01-01 10:00'],
      ['2024-01-01', '2024-01-01T', '2024-01-01T10:00Z'],
    ],
    ['checkbox-field', '', 'type', ['on', 'N', 'TRUE', 0], ['maybe', 2]],
    ['file-field', '', 'type', [[file('a')], ''], ['a.txt', [file('a'), file('b')]]],
    ['text-field', 'minlength="2"', 'minlength', ['ab', ''], ['😀']],
    ['text-area', 'maxwords="2"', 'maxwords', [' a \n b '], ['a\nb\tc']],
    ['text-field', '', 'limit', ['😀'.repeat(100_000)], ['x'.repeat(100_001)]],
    ['number-field', 'min="-1.5"', 'min', [-1.5, 0], [-1.51]],
    ['number-field', 'max="0"', 'max', [0], [0.001]],
    ['number-field', 'step="0.01"', 'step', [1.1, 19.99, 123456.78], [0.005]],
    ['number-field', 'step="2" value="1"', 'step', [3], [2]],
    ['date-field', 'min="today"', 'min', ['2024-06-15'], ['2024-06-14']],
    ['date-field', 'type="datetime-local" max="today"', 'max', ['2024-06-15T23:59'], ['2024-06-16T00:00']],
    ['date-field', 'type="month" max="today"', 'max', ['2024-06'], ['2024-07']],
    ['date-field', 'type="time" min="22:00" max="06:00"', 'min', ['23:00', '05:00'], ['12:00']],
    ['date-field', 'min="2024-01-01" step="7"', 'step', ['2024-01-15'], ['2024-01-16']],
    ['date-field', 'type="time" step="900"', 'step', ['10:45'], ['10:50']],
    ['text-field', 'pattern="\\p{Lu}\\d"', 'pattern', ['É1'], ['É12', 'é1']],
    ['text-field', 'one-of="a, b c"', 'one-of', ['b c'], ['b', 'A']],
    ['number-field', 'none-of="13,17"', 'none-of', [14], ['13.0']],
    ['checkbox-group', 'options="x,y,z" min-count="2"', 'min-count', [[], ['x', 'y']], [['x'], ['x', 'x']]],
    [
      'file-field',
      'accept=".PDF, image/*"',
      'accept',
      [file('a.pdf'), file('b', 'image/png')],
      [file('pdf'), file('a.txt', 'text/plain')],
    ],
    ['file-field', 'max-size="2kB"', 'max-size', [file('a', '', 2000)], [file('a', '', 2001)]],
    ['file-field', 'max-size="1.5 KiB"', 'max-size', [file('a', '', 1536)], [file('a', '', 1537)]],
    ...[
      ['integer', ['-12', '007'], ['1.0', '1e3']],
      ['alpha', ['Иван', '山田', 'हिन्दी'], ['a1', 'a b']],
      ['alphanumeric', ['ä1'], ['a_1']],
      ['printable', ['a é\n😀'], ['a\u0000', 'a\u0085']],
      ['hostname', ['a-b.example', 'localhost'], ['-a.b', 'a_b', 'a..b', `${'a'.repeat(64)}.b`]],
      [
        'ip',
        ['192.0.2.1', '2001:db8::1', '::ffff:192.0.2.1'],
        ['256.0.0.1', '1.2.3', '01.2.3.4', '1.2.3.4.', ':::', '1::2::3'],
      ],
      ['phone', ['+44 (0)20 7946-0123'], ['12345', '555-CALL', '1+2345678']],
      ['card', ['3782-822463-10005'], ['4111', '4111 1111 1111 111x']],
      ['card-expiry', ['06/24', '1 / 2031', '1225'], ['05/24', '13/30']],
      ['us-phone', ['1 (202) 555-0123'], ['102-555-0123', '555-0123']],
      ['us-zip', ['12345', '12345-6789'], ['1234', '12345-67']],
      ['us-state', ['NY', 'dc'], ['ZZ', 'K ', 'NYC']],
      ['ca-postcode', ['K1A 0B1', 'k1a0b1'], ['D1A 0B1', 'W1A 0B1', 'K1A 0B']],
      ['ca-province', ['QC'], ['NY']],
    ].map(([format, good, bad]) => ['text-area', `format="${format}"`, 'format', good, bad]),
  ]) {
    it(`${rule} on <hf-${tag} ${attributes}>`, () => {
      const failing = (answer) => fill(element(tag, attributes), { a: answer }).rules.a;
      expect(good.map(failing)).to.deep.equal(good.map(() => undefined));
      expect(bad.map(failing)).to.deep.equal(bad.map(() => rule));
    });
  }

  it('gives a verdict on 100,000 characters in every format', () => {
    const formats =
      'integer alpha alphanumeric hostname ip phone card card-expiry us-phone us-zip us-state ca-postcode ca-province printable';
    const fields = [...formats.split(' ').map((name) => `format="${name}"`), 'type="email"', 'type="url"'].map((rule) =>
      element('text-field', rule),
    );
    for (const markup of [...fields, element('number-field', ''), element('date-field', '')]) {
      for (const unit of ['1', 'a', 'a.', '1 ', ' ', '111,', 'a@', '-']) {
        expect(fill(markup, { a: `1${unit.repeat(99_990 / unit.length)}\u0001!` }).rules).to.have.key('a');
      }
    }
  });

  it('lets an assert pass while it only orders an unanswered side', () => {
    const markup = `<hf-group name="g" assert="low lte high and low != 13">
      <hf-number-field name="low"></hf-number-field><hf-number-field name="high"></hf-number-field></hf-group>`;
    expect(fill(markup, { g_low: 1 }).rules).to.deep.equal({});
    expect(fill(markup, { g_low: 13 }).rules).to.deep.equal({ g: 'assert' });
    expect(fill(markup, { g_low: 2, g_high: 1 }).rules).to.deep.equal({ g: 'assert' });
  });

  it('holds same-as against an unanswered field', () => {
    const markup = `<hf-text-field name="pin"></hf-text-field>${element('text-field', 'same-as="pin"')}`;
    expect(fill(markup, { pin: '1' }).messages).to.deep.equal({ a: 'This must match “Pin”' });
    expect(fill(markup, {}).messages).to.deep.equal({});
  });

  it('counts only the visible questions of a group', () => {
    const markup = `<hf-group name="g" max-filled="1" all-or-none><hf-text-field name="x"></hf-text-field>
      <hf-text-field name="y" visible="false"></hf-text-field><hf-hidden-field name="z" value="1"></hf-hidden-field></hf-group>`;
    expect(fill(markup, { g_x: 'a', g_y: 'b' }).rules).to.deep.equal({});
    expect(fill(markup.replace('visible="false"', ''), { g_x: 'a', g_y: 'b' }).rules).to.deep.equal({
      g: 'max-filled',
    });
  });

  for (const [tag, attributes, answer, message] of [
    ['text-field', 'minlength="1000"', 'a', 'Enter at least 1,000 characters'],
    ['text-field', 'maxlength="1"', 'ab', 'Enter at most 1 character'],
    ['text-field', 'maxlength="1" maxlength-message="Just {count}, $&"', 'ab', 'Just 1, $&'],
    ['text-field', 'required-if="true" required-message="Tell us"', '', 'Tell us'],
    ['number-field', '', 'x', 'Enter a number, like 12.5'],
    ['number-field', 'min="1" step="2"', 4, 'Enter a value in steps of 2, like 3'],
    ['date-field', 'max="today"', '2030-01-01', 'Enter June 15, 2024 or earlier'],
    ['date-field', '', '31/12/2020', 'Enter a real date, like 2024-03-27'],
    ['file-field', 'max-size="1kB"', file('a', '', 2000), 'Choose a file of at most 1 kB'],
  ]) {
    it(`says "${message}"`, () => expect(fill(element(tag, attributes), { a: answer }).messages.a).to.equal(message));
  }

  for (const [tag, attributes, cause] of [
    ['number-field', 'min="5" max="1"', 'min: 5 is above max, which is 1'],
    ['number-field', 'max="ten"', 'max: "ten" is not a number'],
    ['number-field', 'step="0"', 'step: "0" is not a number above 0'],
    ['date-field', 'min="01/02/2024"', 'min: "01/02/2024" is not a valid ISO date'],
    ['text-field', 'minlength="5" maxlength="2"', 'minlength: 5 is above maxlength, which is 2'],
    ['text-field', 'maxlength="-1"', 'maxlength: "-1" is not a whole number'],
    ['text-field', 'pattern="a)(b"', 'pattern: '],
    ['text-field', 'format="phoen"', 'format: unknown format "phoen". Did you mean "phone"?'],
    ['text-field', 'filters="trim lowercsae"', 'filters: unknown filter "lowercsae". Did you mean "lowercase"?'],
    ['text-field', 'type="emial"', 'type: unknown type "emial". Did you mean "email"?'],
    ['text-field', 'type="number"', 'type: use <hf-number-field>'],
    ['text-field', 'same-as="b"', 'same-as: unknown name "b"'],
    ['text-field', 'validation="nope"', 'validation: unknown rule "nope"'],
    ['text-field', 'max-size="1MB"', 'max-size: this rule has no meaning on this element'],
    ['file-field', 'max-size="big"', 'max-size: "big" is not a size such as 5MB'],
    ['file-field', 'accept="pdf"', 'accept: "pdf" is neither'],
    ['repeat', 'min="3" max="2"', 'min: 3 is above max'],
    ['radio-group', '', 'options: no options'],
    ['radio-group', 'options="[1,"', 'options: not valid JSON'],
    ['checkbox-field', 'value="agree"', 'value: this is the default'],
  ]) {
    it(`reports <hf-${tag} ${attributes}>`, () => {
      const mistakes = mistakesIn(element(tag, attributes));
      expect(mistakes).to.have.length(1);
      expect(mistakes[0]).to.include(`<hf-${tag} name="a"> ${cause}`);
    });
  }

  it('takes an empty attribute for none, as templates write it', () => {
    expect(fill(element('number-field', 'min="" maxlength="" pattern="" dependency=""'), { a: 1 })).to.deep.include({
      values: { a: 1 },
      rules: {},
    });
  });
});

describe('a filter', () => {
  for (const [filters, typed, value] of [
    ['squeeze', 'a  \t b\n\nc', 'a b\n\nc'],
    ['lowercase', 'ÄB', 'äb'],
    ['capitalize', 'anne-marie émile McDonald', 'Anne-Marie Émile McDonald'],
    ['digits', '(０1) ٢-x', '012'],
    ['alphanumeric', 'é 1_-!', 'é1'],
    ['lowercase normalize', 'Acme™', 'acmetm'],
    ['capitalize alphanumeric', '_ab cd', 'AbCd'],
    ['normalize', 'ﬁ１', 'fi1'],
  ]) {
    it(filters, () =>
      expect(fill(element('text-area', `filters="${filters}"`), { a: typed }).values.a).to.equal(value),
    );
  }

  it('clamps a date', () => {
    expect(fill(element('date-field', 'max="today" filters="clamp"'), { a: '2030-01-01' }).values.a).to.equal(
      '2024-06-15',
    );
  });

  it('passes down from a group to text fields, but not to passwords', () => {
    defineFilter('dashes', (text) => text.replaceAll(' ', '-'));
    const markup = `<hf-group filters="trim">${element('text-field', 'filters="dashes"')}<hf-text-field name="p" type="password"></hf-text-field></hf-group>`;
    expect(fill(markup, { a: ' x y ', p: ' x ' }).values).to.deep.equal({ a: 'x-y', p: ' x ' });
  });
});

describe('a typed number', () => {
  for (const [typed, english, german = english] of [
    ['1,5', 1.5],
    ['1.5', 1.5],
    [',5', 0.5],
    ['1 234,50', 1234.5],
    ['1\u202f234', 1234],
    ["1'234.5", 1234.5],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1.234.567', 1234567],
    ['12,34,567', 1234567],
    ['0,123', 0.123],
    ['1234,567', 1234.567],
    ['−3', -3],
    ['－１２．５', -12.5],
    ['١٬٢٣٤٫٥', 1234.5],
    ['۱۲', 12],
    ['1,234', 1234, 1.234],
    ['1.234', 1.234, 1234],
    ['1,2,3', null],
    ['1 2', null],
    ['1.234.5', null],
    ['5²', null],
    ['0x10', null],
    ['Infinity', null],
    ['-', null],
  ]) {
    it(`${typed} is ${english}, and in German ${german}`, () => {
      expect([readTypedNumber(typed, 'en'), readTypedNumber(typed, 'de')]).to.deep.equal([english, german]);
    });
  }
});
