import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { loadForm } from 'hungryform/server';
import { hungryform, scratchFolder } from '../support/site.js';

const formOf = (inner) => loadForm(`<hf-form>${inner}</hf-form>`);
const post = (body, type) =>
  new Request('http://localhost/', { method: 'POST', body, headers: { 'content-type': type } });
const URLENCODED = 'application/x-www-form-urlencoded';
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('arithmetic', () => {
  for (const [expression, value] of [
    ['round(1000.27 / 366 * 183, 2)', 500.14],
    ['1000 / 31 * 31', 1000],
    ['if(1, max(1000 / 31, 0), 0) * 31 = 1000', true],
    ['round(-2.5)', -3],
    ['round(1250, -2)', 1300],
    ['round(1.5, 400)', 1.5],
  ]) {
    it(`${expression} is ${value}`, async () =>
      assert.equal(
        (await formOf(`<hf-output name="o" expression="${expression}"></hf-output>`).validate({})).values.o,
        value,
      ));
  }

  it('on money agrees with exact fractions, through outputs and rows too', async () => {
    const form =
      formOf(`<hf-number-field name="days"></hf-number-field><hf-number-field name="used"></hf-number-field><hf-number-field name="rate"></hf-number-field>
      <hf-repeat name="r"><hf-number-field name="price"></hf-number-field><hf-output name="daily" expression="price / days"></hf-output></hf-repeat>
      <hf-output name="back" expression="sum(r.daily) * days"></hf-output>
      <hf-output name="due" expression="round(sum(r.daily) * used * (1 + rate / 100), 2)"></hf-output>`);
    let halves = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: -1e9, max: 1e11 }), { minLength: 1, maxLength: 4 }),
        fc.integer({ min: 1, max: 183 }),
        fc.constantFrom(2, 4, 7),
        fc.constantFrom(0, 0, 200, 77),
        async (cents, used, parts, tenthsOfPercent) => {
          const days = used * parts;
          const total = cents.reduce((sum, each) => sum + each);
          const [top, bottom] = [
            BigInt(Math.abs(total)) * BigInt(used * (1000 + tenthsOfPercent)),
            BigInt(days * 1000),
          ];
          if ((2n * top) % (2n * bottom) === bottom) halves++;
          const due = Math.sign(total) * Number((2n * top + bottom) / (2n * bottom));
          const { values } = await form.validate({
            days,
            used,
            rate: tenthsOfPercent / 10,
            r: cents.map((each) => ({ price: each / 100 })),
          });
          assert.deepEqual([values.back, values.due], [total / 100, due / 100 + 0]);
        },
      ),
      { seed: 10, numRuns: 3000 },
    );
    assert.ok(halves > 200, `only ${halves} results fell on half a cent`);
  });
});

it('an address with an accent is valid however often it is posted', async () => {
  const form = formOf('<hf-text-field name="u" type="url"></hf-text-field>');
  for (let i = 0; i < 30_000; i++) assert.ok((await form.validate({ u: 'https://münchen.de' })).valid, `post ${i}`);
});

it('a number keeps every digit or is refused, in any body', async () => {
  const form = formOf('<hf-number-field name="n"></hf-number-field><hf-text-field name="t"></hf-text-field>');
  for (const digits of ['98765432109876543', '0.1234567890123456789', '1e-400']) {
    for (const input of [`n=${digits}&t=${digits}`, post(`{"n":${digits},"t":${digits}}`, 'application/json')]) {
      const { values, errors } = await form.validate(input);
      assert.deepEqual([values, errors], [{ n: null, t: digits }, { n: 'Enter a number of at most 15 digits' }]);
    }
  }
  for (const digits of ['9007199254740991', '100000000000000000000000', '1.5000000000000000000', '1e21'])
    assert.equal((await form.validate({ n: digits })).values.n, Number(digits));
  assert.equal((await form.validate(post('{"n":0.10000000000000001}', 'application/json'))).values.n, 0.1);
});

it('a year has four digits, unless a bound allows another', async () => {
  const form =
    formOf(`<hf-date-field name="a"></hf-date-field><hf-date-field name="b" type="month" min="1900-01"></hf-date-field>
    <hf-date-field name="c" type="datetime-local"></hf-date-field><hf-date-field name="d" min="0001-01-01"></hf-date-field>`);
  const message = 'Enter the year with four digits';
  assert.deepEqual((await form.validate('a=0015-03-04&b=0915-03&c=20155-03-04T10:00&d=0015-03-04')).errors, {
    a: message,
    b: message,
    c: message,
  });
});

it('a one-line field refuses a line break', async () => {
  const form =
    formOf(`<hf-text-field name="a"></hf-text-field><hf-text-field name="b" type="password"></hf-text-field><hf-field name="c"><input></hf-field>
    <hf-text-area name="d"></hf-text-area><hf-field name="e"><textarea></textarea></hf-field><hf-hidden-field name="f"></hf-hidden-field>`);
  for (const lineBreak of ['%0D%0A', '%0A', '%0D']) {
    const { errors } = await form.validate([...'abcdef'].map((name) => `${name}=Ana${lineBreak}Bcc:+x`).join('&'));
    assert.deepEqual(errors, Object.fromEntries([...'abc'].map((name) => [name, 'Enter this on one line'])));
  }
});

describe('bytes that are not UTF-8', () => {
  const INNER = '<hf-form><hf-text-field name="n"></hf-text-field><hf-file-field name="f"></hf-file-field></hf-form>';
  const multipart = (disposition, content, more = '') =>
    post(
      latin1(`--B\r\nContent-Disposition: form-data; ${disposition}${more}\r\n\r\n${content}\r\n--B--\r\n`),
      'multipart/form-data; boundary=B',
    );
  const bodies = () => [
    'n=Jos%E9',
    new Request('http://localhost/?n=Jos%E9'),
    post('n=Jos%E9', URLENCODED),
    multipart('name="n"', 'José'),
    multipart('name="f"; filename="José"', 'é'),
  ];
  const read = async (form, input) => {
    const { values, issues } = await form.validate(input);
    return issues[0]?.rule ?? (values.n || values.f[0].name);
  };

  it('are refused in every kind of body', async () => {
    for (const input of [...bodies(), post(latin1('n=José'), URLENCODED), multipart('name="é"', 'x')])
      assert.equal(await read(loadForm(INNER), input), 'body');
  });

  it('are read in the encoding that the form or the request declares', async () => {
    const legacy = loadForm(`<form accept-charset="x-none ISO-8859-1">${INNER}</form>`);
    assert.match(legacy.warnings[0], /accept-charset: a browser changes what windows-1252 cannot spell/);
    for (const input of [...bodies(), 'n=Jos%C3%A9']) assert.equal(await read(legacy, input), 'José');
    assert.equal(await read(loadForm(INNER), post('n=%83A+%83e', `${URLENCODED}; charset=Shift_JIS`)), 'ア テ');
    assert.equal(
      await read(loadForm(INNER), multipart('name="n"', 'José', '\r\nContent-Type: text/plain; charset=latin1')),
      'José',
    );
  });

  it('are not suspected of a replacement character that was typed', async () =>
    assert.equal(await read(loadForm(INNER), multipart('name="n"', '\xef\xbf\xbd')), '\ufffd'));

  for (const decoy of [
    '<meta name="description" content="Why charset=windows-1252 fails">',
    `<script>'<meta charset="windows-1252">'</script>`,
    '<textarea><meta charset=windows-1252></textarea>',
    '<meta data-charset="windows-1252">',
  ]) {
    it(`are not declared by ${decoy}`, async () =>
      assert.equal(
        (
          await loadForm(
            Buffer.from(`${decoy}<hf-form><hf-text-field name="n" value="é"></hf-text-field></hf-form>`),
          ).validate({})
        ).values.n,
        'é',
      ));
  }
});

it('a post in another syntax is never taken for an empty one', async () => {
  const file = join(scratchFolder(), 'form.html');
  writeFileSync(file, '<hf-form><hf-text-field name="a"></hf-text-field></hf-form>');
  for (const input of [
    '// a=1\n{"a":"x"}',
    '/* note */ {"a":"x"}',
    '# note\n{"a":"x"}',
    'a: x\n',
    'null',
    '<a b="c">x</a>',
    'call({"a":"="})',
  ]) {
    const { status, stdout } = hungryform(['validate', file], { input });
    assert.deepEqual([status, JSON.parse(stdout).issues[0].rule], [1, 'body'], input);
  }
  assert.equal((await formOf('').validate(post('{"a":"x"}', URLENCODED))).issues[0].rule, 'body');
  assert.equal(hungryform(['validate', file], { input: 'a={"b":1}\n' }).status, 0);
});
