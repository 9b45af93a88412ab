import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import { renderForm } from 'hungryform/render';
import { defineField, loadForm, MarkupError } from 'hungryform/server';
import { serveMarkup } from '../support/handler.js';
import { hungryform, scratchFolder } from '../support/site.js';

const formOf = (inner, options) => loadForm(`<hf-form>${inner}</hf-form>`, options);

function check(markup) {
  const file = join(scratchFolder(), 'form.html');
  writeFileSync(file, markup);
  return hungryform(['check', file]);
}

describe('an attribute that the first release did not have', () => {
  for (const [attribute, markup] of [
    ['currency', '<hf-form><hf-number-field name="a" currency="$"></hf-number-field>'],
    ['options-from', '<hf-form><hf-radio-group name="a" options="1" options-from="/api"></hf-radio-group>'],
    ['disabled-if', '<hf-form><hf-text-field name="a" disabled-if="state.busy && x"></hf-text-field>'],
    ['disabled-if', '<hf-form><hf-select-field name="a"><option disabled-if="$x">1</option></hf-select-field>'],
    ['expression', '<hf-form><hf-hidden-field name="a" expression="${total}"></hf-hidden-field>'],
    [
      'parts',
      '<hf-form><hf-text-field name="a"></hf-text-field><hf-date-field name="t" type="time" parts></hf-date-field>',
    ],
    ...['post-style', 'mark', 'progress', 'prefill'].map((name) => [
      name,
      `<hf-form ${name}="50%"><hf-text-field name="a"></hf-text-field>`,
    ]),
    ['redirect', '<hf-form redirect="app:done"><hf-text-field name="a"></hf-text-field>'],
  ])
    it(`is a warning in loadForm and an error in check: ${markup.slice(9)}`, async () => {
      const form = loadForm(`${markup}</hf-form>`);
      assert.match(form.warnings.join(), new RegExp(`${attribute}: `));
      assert.equal(String((await form.validate({ a: '1' })).values.a), '1');
      const { status, stdout } = check(`${markup}</hf-form>`);
      assert.deepEqual([status, stdout.includes(': error: ')], [1, true]);
    });

  it("is the author's where their field type declares it", async () => {
    defineField('remote', { options: true, attributes: ['options-from', 'disabled-if'] });
    const form = formOf('<hf-remote name="a" options="x" options-from="countries" disabled-if="true"></hf-remote>');
    const verdicts = await Promise.all(['x', 'NZ'].map(async (a) => (await form.validate({ a })).values.a));
    assert.deepEqual([form.warnings, verdicts], [[], ['x', null]]);
    assert.equal(
      (await formOf('<hf-remote name="a" options-from="countries"></hf-remote>').validate({ a: 'NZ' })).valid,
      true,
    );
  });

  it('does not make a mistake in an older attribute any less of one', () =>
    assert.throws(() => formOf('<hf-output name="a" expression="${total}"></hf-output>'), MarkupError));
});

describe('assert', () => {
  const holds = async (expression, answers = {}) => {
    const { valid, values } = await formOf(
      `<hf-number-field name="a"></hf-number-field><hf-number-field name="n" value="7"></hf-number-field>
      <hf-repeat name="r"><hf-number-field name="x"></hf-number-field></hf-repeat>
      <hf-group name="g" assert="${expression}"></hf-group><hf-output name="o" expression="${expression}"></hf-output>`,
    ).validate(answers);
    return [valid, Boolean(values.o)];
  };
  for (const [expression, passes, inOutput, answers] of [
    ['if(not (a gt 27), true, false)', true, true],
    ['if(not (a gt 27), true, false)', false, false, { a: 30 }],
    ['(a gt 27) = false', true, true],
    ['count(not (a gt 1)) = 1', true, true],
    ['if(not any(r, x gt 1), 1, 0) = 1', true, true],
    ['n lte if(not (a gt 27), 5, 10)', false, false],
    ['if(a gt 27, false, false)', false, false],
    // These fail only because they order an unanswered side.
    ['a gt 27', true, false],
    ['if(n gt 1, a gt 27, false)', true, false],
    ['if(a gt 27, true, false)', true, false],
    ['all(r, x gt 1)', true, false],
  ])
    it(`${expression} ${passes ? 'passes' : 'fails'} with ${JSON.stringify(answers ?? {})}`, async () =>
      assert.deepEqual(await holds(expression, answers), [passes, inOutput]));
});

describe('a list of options that is changed in place', () => {
  const MARKUP = '<hf-form><hf-radio-group name="slot" options-from="free"></hf-radio-group></hf-form>';

  it('is read anew for each post, however it was given', async () => {
    const free = ['9', '10'];
    const byLoad = loadForm(MARKUP, { params: { free } });
    const byPost = loadForm(MARKUP, { params: { free: [] } });
    const { send } = serveMarkup(MARKUP, { params: () => ({ free }) });
    const takes = async (slot) => [
      (await byLoad.validate({ slot })).valid,
      (await byPost.validate({ slot }, { params: { free } })).valid,
      (await send(`slot=${slot}`)).status === 200,
      (await renderForm(MARKUP, { params: { free } })).includes(`value="${slot}"`),
    ];
    assert.deepEqual(await takes('9'), [true, true, true, true]);
    free[0] = '11';
    assert.deepEqual([await takes('9'), await takes('11')], [Array(4).fill(false), Array(4).fill(true)]);
  });
});

describe('the language of a field', () => {
  const ROWS = '<hf-repeat name="r"><template><hf-number-field name="n"></hf-number-field></template></hf-repeat>';
  for (const [where, markup, options] of [
    ["in a repeat's template", `<html lang="de"><hf-form>${ROWS}</hf-form>`],
    ['in a shadow root', `<div lang="de"><template shadowrootmode="open"><hf-form>${ROWS}</hf-form></template></div>`],
    ['under another lang option', `<hf-form><div lang="de">${ROWS}</div></hf-form>`, { lang: 'en' }],
  ])
    it(`is the browser's ${where}`, async () => {
      let refusals = 1;
      const seen = [];
      const onSubmit = ({ values }) => (
        seen.push(values.r_1_n),
        refusals-- > 0 ? { errors: { '': 'Again' } } : undefined
      );
      const { send } = serveMarkup(markup, { onSubmit, ...options });
      assert.match((await send('r=1&r_1_n=1.125')).text, /name="r_1_n"[^>]* value="1,125"/);
      await send('hf:page=&hf:asked=r+r_1_n&r=1&r_1_n=1,125');
      assert.deepEqual(seen, [1.125, 1.125]);
    });

  it('decides what a comma in a post means, while a point is always a decimal point', async () => {
    const { validate } = formOf('<hf-number-field name="n" lang="de"></hf-number-field>');
    for (const n of ['1,125', '1.125']) assert.equal((await validate({ n })).values.n, 1.125);
  });

  it('keeps a paragraph whole around the rows of a template', async () =>
    assert.doesNotMatch(/<p>.*<\/p>/s.exec(await renderForm(`<p><hf-form>${ROWS}</hf-form></p>`))[0], /<div data-hf/));
});

describe('with no script, a number or date that could be read two ways', () => {
  const turn = (field, lang) => {
    const { send, submitted } = serveMarkup(`<hf-form lang="${lang}">${field}</hf-form>`);
    return { submitted, send: (answers) => send(`hf:page=&hf:asked=a&${answers}`) };
  };

  it('is asked about', async () => {
    const { send, submitted } = turn('<hf-number-field name="a"></hf-number-field>', 'fr-CA');
    const { text, inputs } = await send('a=1.250');
    assert.match(text, /Do you mean 1250 or 1,25\?/);
    assert.deepEqual([inputs.a, submitted], ['1.250', []]);
  });

  it('is not made of a default that was sure', async () => {
    const markup = '<hf-number-field name="a" currency="USD" value="1.459"></hf-number-field>';
    const { send, submitted } = turn(markup, 'en');
    await send(
      `a=${/name="a"[^>]* value="([^"]*)"/.exec((await renderForm(`<hf-form>${markup}</hf-form>`)).split('data-hf="server"')[1])[1]}`,
    );
    assert.deepEqual(submitted, [{ a: 1.459 }]);
  });

  it('is shown in its boxes before the form goes on, unless it is plain', async () => {
    const { send, submitted } = turn('<hf-date-field name="a" parts></hf-date-field>', 'en');
    const { text } = await send('a=03/04/1990&a=&a=');
    assert.match(text, /Read as March 4, 1990.*value="03".*value="04".*value="1990"/s);
    assert.deepEqual(submitted, []);
    for (const boxes of ['a=03&a=04&a=1990', 'a=4 March 1990&a=&a=', 'a=&a=&a=1990-03-04']) await send(boxes);
    assert.deepEqual(submitted, Array(3).fill({ a: '1990-03-04' }));
  });
});

describe('a page in a legacy encoding', () => {
  const labelIn = async (charset, hex) => {
    const [start, end] = [
      `<meta charset="${charset}">\n<hf-form><hf-text-field name="a" label="`,
      '"></hf-text-field></hf-form>',
    ];
    const bytes = Buffer.concat([Buffer.from(start), Buffer.from(hex, 'hex'), Buffer.from(end)]);
    return (await loadForm(bytes).validate({})).toJSON().pages[0].elements[0].label;
  };
  // Each text is what a browser reads.
  for (const [charset, hex, text, mayBeRefused] of [
    ['euc-kr', 'b0a1', '가'],
    ['euc-kr', '8c63', '똠', true],
    ['big5', 'a440', '一'],
    ['big5', '8740', '䏰', true],
    ['gbk', 'a2e3', '€'],
    ['gb2312', '81308436', '¥'],
    ['koi8-u', 'ae', 'ў', true],
  ])
    it(`is read as a browser reads it${mayBeRefused ? ', or refused' : ''}: ${hex} in ${charset}`, async () => {
      const read = await labelIn(charset, hex).catch((error) => error);
      if (mayBeRefused && read instanceof MarkupError) assert.match(read.message, /line 2 .*Save the file as UTF-8/);
      else assert.equal(read, text);
    });
});

it('an exclusive option is enough for min-count, in the schema too', async () => {
  const form = formOf(
    '<hf-checkbox-group name="g" required min-count="2" options="a,b"><option exclusive>none</option></hf-checkbox-group>',
  );
  const rules = await Promise.all(
    [['none'], ['a'], ['a', 'b']].map(async (g) => (await form.validate({ g })).issues[0]?.rule),
  );
  assert.deepEqual(rules, [undefined, 'min-count', undefined]);
  assert.ok(new Ajv().validate(form.jsonSchema(), { g: ['none'] }));
});

describe('a disabled fieldset', () => {
  const FIELD = '<hf-text-field name="a" value="x" minlength="3"></hf-text-field>';
  for (const [where, markup] of [
    ['in the form', `<hf-form><fieldset disabled><div>${FIELD}</div></fieldset></hf-form>`],
    ['around the form', `<fieldset disabled><hf-form>${FIELD}</hf-form></fieldset>`],
    [
      'around a control',
      '<hf-form><hf-field name="a" minlength="3"><fieldset disabled><input value="x"></fieldset></hf-field></hf-form>',
    ],
  ])
    it(`${where} makes its fields read-only, and check suggests a group`, async () => {
      const { valid, values } = await loadForm(markup).validate({ a: 'yy' });
      const { status, stdout } = check(markup);
      assert.deepEqual([valid, values, status], [true, { a: 'x' }, 0]);
      assert.match(stdout, /warning: <fieldset> disabled: .*<hf-group disabled>/);
    });

  it('spares its first legend', async () => {
    const form = formOf(`<fieldset disabled><legend>${FIELD}</legend></fieldset>`);
    assert.deepEqual([(await form.validate({ a: 'yyy' })).values, form.warnings], [{ a: 'yyy' }, []]);
  });
});
