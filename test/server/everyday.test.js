import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { defineFunction, defineRule, loadForm } from 'hungryform/server';
import { hungryform, scratchFolder } from '../support/site.js';

const formOf = (inner, attributes = '', options) => loadForm(`<hf-form ${attributes}>${inner}</hf-form>`, options);
const FIELDS = `<hf-text-field name="t"></hf-text-field><hf-text-field name="u"></hf-text-field><hf-number-field name="n"></hf-number-field>
  <hf-date-field name="d"></hf-date-field><hf-date-field name="at" type="datetime-local"></hf-date-field><hf-date-field name="m" type="month"></hf-date-field>
  <hf-checkbox-group name="tags" options="x,y"></hf-checkbox-group><hf-number-field name="and"></hf-number-field>
  <hf-repeat name="r" min="0"><hf-number-field name="n"></hf-number-field><hf-repeat name="s" min="0"><hf-number-field name="k"></hf-number-field></hf-repeat></hf-repeat>`;
const output = (expression) => `${FIELDS}<hf-output name="o" expression="${expression}"></hf-output>`;

function check(inner, attributes = '') {
  const file = join(scratchFolder(), 'form.html');
  writeFileSync(file, `<hf-form ${attributes}>${inner}</hf-form>`);
  const { status, stdout } = hungryform(['check', file]);
  return [status, stdout.replace(/^.*?\d: (\w+): <[^>]*>/gm, '$1').trim()];
}

describe('an expression', () => {
  const ROWS = {
    n: 3,
    r: [
      { n: 1, s: [{ k: 1 }] },
      { n: 5, s: [{ k: 9 }, { k: 2 }] },
    ],
  };
  for (const [expression, answers, expected] of [
    ['14 + d - 1', { d: '2024-02-20' }, '2024-03-04'],
    ['d + 1.5', { d: '2024-02-20' }, null],
    ['d + n', { d: '2024-02-20' }, null],
    ['d + 9999999999', { d: '2024-02-20' }, null],
    ['at - d', { d: '2024-02-20', at: '2024-02-21T23:59' }, 1],
    ["add(at, 1, 'years')", { at: '2024-02-29T10:30' }, '2025-02-28T10:30'],
    ["add(m, -3, 'months')", { m: '2024-02' }, '2023-11'],
    ['concat(year(d), month(d), day(d), weekday(d))', { d: '2024-01-01' }, '2024111'],
    ['year(d)', {}, null],
    ['concat(floor(-1.5), ceil(-1.5), ceil(0.1 * 30), abs(-2), abs(0))', {}, '-2-1320'],
    ['abs(n)', {}, null],
    ["concat(mod(7, -2), ' ', mod(0.3, 0.1), ' ', mod(1, 0))", {}, '-1 0 '],
    ['coalesce(t, tags, 7)', { t: ' ' }, 7],
    ['`and` + 1', { and: 1 }, 2],
    ['any(r, n = 5)', ROWS, true],
    ['any(r, n = 3)', ROWS, false],
    ['all(r, n lt sum(r_2_n, 1))', ROWS, true],
    ['all(r, any(s, k gt n))', ROWS, false],
    ['any(r, sum(s.k) = 11 and row() = 2)', ROWS, true],
    ['any(r.s, k = 2)', ROWS, true],
    ['any(r, n)', {}, false],
  ]) {
    it(`${expression} is ${expected}`, async () =>
      assert.equal((await formOf(output(expression)).validate(answers)).values.o, expected));
  }

  for (const zone of ['UTC', 'Pacific/Apia', 'America/Sao_Paulo', 'Australia/Lord_Howe']) {
    it(`agrees with Luxon's calendar in ${zone}`, () => {
      const { status, stderr } = spawnSync(process.execPath, ['test/support/calendar-property.js'], {
        env: { ...process.env, TZ: zone },
        encoding: 'utf8',
      });
      assert.deepEqual([stderr, status], ['', 0]);
    });
  }

  for (const [expression, cause] of [
    ['tags gt 1', '"gt" gives nothing for a list and a number'],
    ['r.n * 2', '"*" gives nothing for a list and a number'],
    ['t + u', '"+" gives nothing for text and text. Use concat()'],
    ["n + ' kg'", '"+" gives nothing for a number and text'],
    ['d + today()', '"+" gives nothing for a date and a date'],
    ['d + 1 lt 30', '"lt" gives nothing for a date and a number'],
    ['year(n)', '"year()" gives nothing for a number'],
  ]) {
    it(`${expression} fails check, and is a warning when loaded`, () => {
      assert.deepEqual(check(output(expression)), [1, `error expression: ${cause}`]);
      assert.equal(formOf(output(expression)).warnings.length, 1);
    });
  }

  it('that may give a value is passed', () =>
    assert.deepEqual(
      formOf(
        output("t + 1 gt u * 2 and d - t lt 3 and d gt '2020-01-01' and count(tags) gt 1 and -n lt p"),
        `params='{"p":1}'`,
      ).warnings,
      [],
    ));
});

describe('a bound', () => {
  const form = formOf(
    `<hf-date-field name="born" max="add(today(), -18, 'years')"></hf-date-field><hf-date-field name="m" type="month" min="born + 40"></hf-date-field>
    <hf-date-field name="d" max="m"></hf-date-field><hf-number-field name="low" max="high" currency="EUR"></hf-number-field>
    <hf-number-field name="high" min="low" grouping="false"></hf-number-field><hf-number-field name="kept" max="high * 2" filters="clamp"></hf-number-field>`,
    '',
    { today: '2026-03-01' },
  );

  it('is worked out, and shown as its field shows a value', async () => {
    const { errors, values } = await form.validate(
      'born=2008-03-02&m=2008-03&d=2008-04-01&low=2000&high=1500&kept=9000',
    );
    assert.deepEqual(
      [errors, values.kept],
      [
        {
          born: 'Enter March 1, 2008 or earlier',
          m: 'Enter April 2008 or later',
          d: 'Enter March 31, 2008 or earlier',
          low: 'Enter €1,500.00 or less',
          high: 'Enter 2000 or more',
        },
        3000,
      ],
    );
  });
});

describe('a post', () => {
  it("meets the options of its own request's params", async () => {
    const form = formOf('<hf-select-field name="s" options-from="towns"><option>other</option></hf-select-field>', '', {
      params: { towns: null },
    });
    const isValid = async (s, towns) => (await form.validate({ s }, { params: { towns } })).valid;
    assert.deepEqual(
      [
        await isValid('a', ['a']),
        await isValid('a', 'b,c'),
        await isValid('a', [{ value: 'a' }]),
        await isValid('other', null),
      ],
      [true, false, true, true],
    );
  });

  it('may name any of 250 countries, unless the params have their own', async () => {
    const form = formOf('<hf-checkbox-group name="c" options-from="countries"></hf-checkbox-group>', 'lang="de"');
    const result = await form.validate('c=NZ&c=AX');
    const { options } = result.toJSON().pages[0].elements[0];
    assert.deepEqual(
      [result.values.c, options.length, options[1]],
      [['AX', 'NZ'], 250, { value: 'EG', label: 'Ägypten' }],
    );
    assert.equal((await form.validate('c=NZ', { params: { countries: ['AU'] } })).valid, false);
  });

  it('cannot answer what disabled-if has disabled, at any depth', async () => {
    const form =
      formOf(`<hf-checkbox-field name="off"></hf-checkbox-field><hf-group disabled-if="off"><hf-repeat name="r"><hf-text-field name="a" required></hf-text-field></hf-repeat></hf-group>
      <hf-radio-group name="c"><option disabled-if="off">x</option></hf-radio-group>`);
    assert.deepEqual((await form.validate('off=1&r_1_a=x&c=x')).values, { off: true, r_1_a: '', c: null });
    assert.deepEqual((await form.validate('r_1_a=x&c=x')).values, { off: false, r_1_a: 'x', c: 'x' });
  });

  it('has its answers written into messages as text, and a rich label read as words', async () => {
    const form =
      formOf(`<hf-text-field name="who"><span slot="label">Your <b>name</b><ul><li>first</li><li>last</li></ul></span></hf-text-field>
      <hf-text-field name="a" same-as="who"></hf-text-field><hf-text-field name="b" maxlength="1" maxlength-message="{who}: {count} {other}"></hf-text-field>`);
    assert.deepEqual((await form.validate({ who: '{count}$&', b: 'xx' })).errors, {
      a: 'This must match “Your name first last”',
      b: '{count}$&: 1 {other}',
    });
  });

  it("may have the field's own currency or unit, and no other", async () => {
    const form = formOf(
      '<hf-number-field name="e" currency="eur"></hf-number-field><hf-number-field name="w" unit="m²"></hf-number-field>',
    );
    const read = async (name, text) => (await form.validate({ [name]: text })).values[name];
    assert.deepEqual(
      await Promise.all([
        read('e', '-€1,200.50'),
        read('e', '5 EUR'),
        read('e', '$5'),
        read('e', '1€2'),
        read('w', '3 m²'),
        read('w', '3 ft'),
      ]),
      [-1200.5, 5, null, null, 3, null],
    );
  });
});

describe('a new attribute that cannot be read', () => {
  const A = '<hf-text-field name="a" readonly></hf-text-field>';
  for (const [inner, attributes, status, message] of [
    ['', 'mark="optinal"', 1, /^error mark: unknown mark "optinal". Did you mean "optional"\?$/],
    ['', 'progress="link"', 1, /progress: unknown kind "link". Did you mean "links"/],
    ['', 'ajax redirect="javascript:1"', 1, /redirect: only an http or https address/],
    ['', 'redirect="/thanks"', 0, /^warning redirect: it needs ajax/],
    [A, 'prefill="b"', 1, /prefill: unknown name "b"/],
    [A, 'prefill="a"', 0, /^warning prefill: "a" cannot be set from the address/],
    [
      '<hf-number-field name="n" currency="euro"></hf-number-field>',
      '',
      1,
      /currency: "euro" is not a code such as EUR/,
    ],
    [
      '<hf-number-field name="n" max="ten"></hf-number-field>',
      '',
      1,
      /max: "ten" is not a number, nor an expression: unknown name "ten"/,
    ],
    ['<hf-date-field name="d" min="2024-13-01"></hf-date-field>', '', 1, /min: "2024-13-01" is not a valid ISO date$/],
    ['<hf-date-field name="d" type="time" parts></hf-date-field>', '', 1, /parts: only a whole date has parts/],
    [
      '<hf-select-field name="s" options-from="countrys"></hf-select-field>',
      '',
      1,
      /unknown param "countrys". Did you mean "countries"/,
    ],
    ['<hf-text-field name="a" disabled-if="a"></hf-text-field>', '', 1, /disabled-if: a cycle/],
    [
      '<hf-text-field name="a"><p slot="hint"><input></p></hf-text-field>',
      '',
      1,
      /a label or hint cannot hold <input>/,
    ],
    [
      '<hf-repeat name="r" row-label="{nmae}"><hf-text-field name="name"></hf-text-field></hf-repeat>',
      '',
      0,
      /row-label: unknown name "nmae". Did you mean "name"/,
    ],
    ['<hf-radio-group name="r"><option exclusiv>a</option></hf-radio-group>', '', 1, /Did you mean "exclusive"/],
    [`${A}<hf-html visible="false" dependency="a"></hf-html>`, '', 0, /^warning visible: it can never show/],
    [output('row()'), '', 1, /row\(\) is not inside a repeat/],
    [output('any(tags, n)'), '', 1, /start with the name of a repeat/],
    [output("add(d, 1, 'weeks')"), '', 1, /unknown unit "weeks"/],
    [output('`t'), '', 1, /the quote ` is never closed/],
  ]) {
    it(`says ${message}`, () => {
      const [found, text] = check(inner, attributes);
      assert.match(text, message);
      assert.equal(found, status);
    });
  }
});

it("an author's own function, rule or field keeps its meaning beside a new built-in", async () => {
  for (const name of ['floor', 'any', 'row', 'add']) defineFunction(name, () => 'own');
  for (const name of ['currency', 'parts', 'disabled-if']) defineRule(name, (_field, argument) => `own ${argument}`);
  const form =
    formOf(`<hf-number-field name="year" currency="yes please"></hf-number-field><hf-date-field name="d" type="time" parts="3"></hf-date-field>
    <hf-text-field name="t" disabled-if="?"></hf-text-field><hf-output name="o" expression="concat(floor(1), any(1, 2), row(), add(1), year)"></hf-output>`);
  const { values, errors } = await form.validate('year=5&d=10:00&t=x');
  assert.deepEqual(
    [values.o, errors, form.warnings],
    ['ownownownown5', { year: 'own yes please', d: 'own 3', t: 'own ?' }, []],
  );
});

describe('a box inside hf-field', () => {
  it('is unticked when post-style="html" leaves its key out', async () => {
    const form = formOf(
      '<hf-field name="c" value="y"><input type="checkbox" value="y"></hf-field>',
      'post-style="html"',
    );
    assert.deepEqual((await form.validate('')).values, { c: '' });
  });
});

describe('a typed unit', () => {
  it('may be in any case, unless that changes its meaning', async () => {
    const isValid = async (unit, n) =>
      (await formOf(`<hf-number-field name="n" unit="${unit}"></hf-number-field>`).validate({ n })).valid;
    assert.deepEqual(
      [
        await isValid('kg', '5 KG'),
        await isValid('mW', '5mW'),
        await isValid('mW', '5MW'),
        await isValid('kB', '5 kb'),
      ],
      [true, true, false, false],
    );
  });
});
