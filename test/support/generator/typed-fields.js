// The fields that are typed in. `good` answers meet the field's plain rules, and `odd` ones may or may not.
import { inOwnDigits } from '../languages.js';
import { condition, nameOf, number, words } from './expressions.js';
import { element } from './html.js';

export const ODD_TEXTS = [
  '',
  ' ',
  ' a  b ',
  'é😀',
  '&=+%',
  '"><b>&amp;',
  "$& $' {q1}",
  'ＡＢ１２',
  'İß ǆ',
  'a@b.c',
  '0077',
  'false',
  'שלום a',
];
export const ODD_LINES = ['\ntwo\nlines\n', 'é\n😀', '</textarea>\n\n a', 'a\tb'];
export const ODD_NUMBERS = [
  '1.250',
  '1,125',
  '1.234,5',
  '1 234,50',
  "1'234.5",
  '−3',
  '0',
  '€2',
  '2 kg',
  '1e3',
  '.5',
  'x',
];

const FILTERS = ['trim', 'squeeze', 'lowercase', 'uppercase', 'capitalize', 'digits', 'alphanumeric', 'normalize'];
const FORMATS = {
  integer: '-12',
  alpha: 'Éa',
  alphanumeric: 'a1',
  printable: 'a b',
  hostname: 'example.org',
  ip: '192.0.2.1',
  phone: '+٤٤ 20 7946 0000',
  card: '4242 4242 4242 4242',
  'card-expiry': '12/2099',
  'us-phone': '202 555 0123',
  'us-zip': '12345',
  'us-state': 'NY',
  'ca-postcode': 'K1A 0B1',
  'ca-province': 'QC',
};

const texts = (list) => list.map((text) => ({ text }));

export const filters = (random) => random.shuffled(FILTERS).slice(0, random.between(1, 2)).join(' ');

function textField(place) {
  const { random } = place;
  const field = { tag: 'hf-text-field', sort: 'text', odd: texts(ODD_TEXTS) };
  if (random.uses('format')) {
    const [format, text] = random.pick(Object.entries(FORMATS));
    return { ...field, attributes: { format }, good: texts([text]) };
  }
  if (random.uses('type')) {
    const [type, text] = random.pick([
      ['email', 'Ana@Example.org'],
      ['email', 'ana@bücher.example'],
      ['url', 'https://example.org/?a=1&b'],
      ['tel', '020 7946 0000'],
      ['search', 'a b'],
    ]);
    return { ...field, attributes: { type }, good: texts([text]) };
  }
  const attributes = {
    ...random.some(
      { minlength: 2, maxlength: 6, pattern: '[\\p{L}\\d ]+', reject: '[<&]', 'none-of': 'false, 0077' },
      0.2,
    ),
    ...random.some({ 'one-of': 'ana, Bo 1, ANA', 'same-as': nameOf(place, 'text') }, 0.1),
    ...random.some({ filters: filters(random), placeholder: 'Type here', autocomplete: ['name', 'off'] }),
  };
  return { ...field, attributes, start: 'ana', good: texts(['ana', 'Bo 1']) };
}

const secretField = ({ random }) => ({
  tag: 'hf-text-field',
  sort: 'text',
  isSecret: true,
  attributes: {
    ...random.pick([{ type: 'password' }, { autocomplete: 'one-time-code' }, { autocomplete: 'cc-number' }]),
    ...random.some({ minlength: 6 }),
  },
  good: texts(['20481632']),
  odd: texts(ODD_TEXTS),
});

const textArea = ({ random }) => ({
  tag: 'hf-text-area',
  sort: 'text',
  attributes: random.some({ maxlength: 11, maxwords: 2, filters: filters(random), rows: 2 }),
  start: 'a\nb',
  good: texts(['two\nlines', 'é 😀']),
  odd: texts([...ODD_LINES, ...ODD_LINES, ...ODD_TEXTS]),
});

const signs = (random) => random.some({ currency: ['EUR', 'USD', 'JPY', 'KWD'], unit: 'kg', grouping: 'false' });

const numberField = (place) => ({
  tag: 'hf-number-field',
  sort: 'number',
  attributes: {
    ...signs(place.random),
    ...place.random.some({ min: [-5, 1], max: [2000, `1000 + ${number(place)}`], step: 0.125, filters: 'clamp' }, 0.2),
  },
  start: place.random.pick([1.125, 3, 1250]),
  good: texts(['3', '2,5', '1.5', '1250', inOwnDigits('12', place.lang)]),
  odd: texts(['1.250', '1,125', '1.250', '1,125', ...ODD_NUMBERS]),
});

function dateField(place) {
  const { random } = place;
  const picked = (list) => list.map((value) => ({ picked: value }));
  if (random.uses('type')) {
    const [type, start, value] = random.pick([
      ['time', '09:00', '23:59'],
      ['month', '2020-01', '1999-12'],
      ['datetime-local', '2020-01-01T09:00', '2021-03-28T02:30'],
    ]);
    return {
      tag: 'hf-date-field',
      sort: 'other',
      attributes: { type },
      start,
      good: picked([value]),
      odd: picked(['']),
    };
  }
  return {
    tag: 'hf-date-field',
    sort: 'date',
    attributes: dateBounds(place),
    start: '2020-01-01',
    good: picked(['1990-04-03', '2020-02-29']),
    odd: picked(['', '2999-01-01', '0090-01-01']),
  };
}

const dateBounds = (place) =>
  place.random.some({
    min: ['1900-01-01', `today() - 30000 - floor(${number(place)})`],
    max: 'today',
    filters: 'clamp',
  });

function dateInParts(place) {
  const { random, lang } = place;
  const april = new Date(2000, 3, 15).toLocaleString(`${lang}-u-ca-gregory`, { month: 'long' });
  const parts = (list) => list.map(([day, month = '', year = '']) => ({ parts: { day, month, year } }));
  return {
    tag: 'hf-date-field',
    sort: 'date',
    attributes: { parts: true, ...dateBounds(place), ...random.some({ autocomplete: 'bday' }) },
    start: '2020-01-02',
    good: parts([['3', '4', '1990'], ['29', '02', '2020'].map((part) => inOwnDigits(part, lang))]),
    odd: parts([
      ['3', april, '1990'],
      [' 3', 'Apr', '1990 '],
      ['31', '2', '2021'],
      ['3', '4', '90'],
      ['3', '', '1990'],
      ['3', '4', '2533'],
      ['3', '4', '1369'],
      ['03/04/1990'],
      ['', '1990-04-03'],
      ['3 April 1990'],
      [''],
    ]),
  };
}

function ownControl({ random }) {
  const radio = (value) => element('label', {}, element('input', { type: 'radio', value }), value);
  const options = ['', 'apple', 'pear'].map((value) => element('option', {}, value));
  const choices = { good: [{ chosen: ['apple'] }, { chosen: ['pear'] }], odd: [{ chosen: [] }] };
  return {
    tag: 'hf-field',
    sort: 'text',
    attributes: {},
    start: 'apple',
    ...random.pick([
      { children: [element('input')], good: texts(['ana']), odd: texts(ODD_TEXTS) },
      { children: [element('textarea')], good: texts(['a\nb']), odd: texts(ODD_LINES) },
      { children: [element('select', {}, options)], ...choices },
      { children: ['apple', 'pear'].map(radio), ...choices },
      { children: [element('input', { type: 'checkbox', value: 'apple' })], ...choices, good: [{ chosen: ['apple'] }] },
      {
        children: [element('input', { type: 'range', max: 10, value: 5 })],
        start: undefined,
        good: [{ picked: '7' }],
        odd: [{ picked: '0' }],
      },
    ]),
  };
}

function calculation(place) {
  const { random, known } = place;
  const quoted = random.pick(known.filter(({ sort }) => /text|number|date|choice/.test(sort)));
  return random.pick([
    { sort: 'number', attributes: { expression: number(place) } },
    { sort: 'number', attributes: { expression: number(place) } },
    { sort: 'other', attributes: { expression: `if(${condition(place) ?? 'true'}, 'yes')` } },
    { sort: 'text', attributes: { expression: `concat('#', ${quoted?.name ?? 1})` } },
  ]);
}

function output(place) {
  const { sort, attributes } = calculation(place);
  const more = sort === 'number' && { ...signs(place.random), ...place.random.some({ max: 3000 }, 0.1) };
  return { tag: 'hf-output', sort, attributes: { ...attributes, ...more } };
}

const hiddenField = (place) => ({
  tag: 'hf-hidden-field',
  ...(place.random.chance(0.5) ? calculation(place) : { sort: 'text', attributes: {}, start: 'a "b"' }),
});

const fileField = (place) => {
  const { multiple } = place.random.some({ multiple: true }, 0.5);
  return {
    tag: 'hf-file-field',
    sort: 'other',
    isSecret: true,
    attributes: {
      multiple,
      ...place.random.some({ accept: '.txt', 'max-size': '5B', 'accept-message': words(place, 'Only text') }),
    },
    good: [{ files: multiple ? ['é.txt', 'b.txt'] : ['é.txt'] }],
    odd: [{ files: ['long.txt'] }, { files: ['page.pdf'] }, { files: ['empty.txt'] }],
  };
};

const signatureField = () => ({
  tag: 'hf-signature-field',
  sort: 'other',
  isSecret: true,
  attributes: {},
  good: [{ signed: 'Ana Lee' }],
  odd: [{ signed: 'é😀' }],
});

/** What the files that the answers name hold. */
export const FILES = {
  'é.txt': 'abc',
  'b.txt': 'a\r\n',
  'long.txt': 'more than five bytes',
  'empty.txt': '',
  'page.pdf': '%PDF',
  'signature.png': 'PNG',
};

export const TYPED_FIELDS = {
  textField,
  secretField,
  textArea,
  numberField,
  dateField,
  dateInParts,
  ownControl,
  output,
  hiddenField,
  fileField,
  signatureField,
};
