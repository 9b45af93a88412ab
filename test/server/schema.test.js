import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import * as HungryForm from 'hungryform/server';
import { hungryform, scratchFolder } from '../support/site.js';

const { defineField, loadForm } = (globalThis.HungryForm = HungryForm);
await import('../../demo/star-rating-rules.js');

const compile = (schema) => new Ajv2020({ allowUnionTypes: true }).compile(schema);
const formOf = (inner, options) => loadForm(`<hf-form>${inner}</hf-form>`, options);
const tag = (type, attributes, inner = '') => `<hf-${type} ${attributes}>${inner}</hf-${type}>`;

defineField('schema-tags', { empty: [], parse: (text) => text.split(',') });
defineField('schema-colour', { options: true });

const FILE = new File(['x'], 'x.txt');
/** Each kind of field, with attributes to pick among and answers that are near its rules. */
const KINDS = [
  [
    'text-field',
    ['minlength="2"', 'maxlength="3"', 'pattern="[a-z]+|\\d"', 'filters="trim uppercase"', 'value="toolong"'],
    ['a', 'ab', '     ', 'abcd', '7', '😀😀😀'],
  ],
  ['text-area', ['pattern="[\\w--\\d]+"', 'minlength="2"'], ['a\r\nb', 'ab', '\n']],
  ['hidden-field', ['value="v"', 'maxlength="1"'], ['h', 5]],
  [
    'number-field',
    ['min="1"', 'max="5"', 'step="0.5"', 'filters="clamp"', 'value="9"', 'maxlength="1"'],
    [0, '1,5', 3, 7, ' '],
  ],
  ['date-field', ['min="2020-01-01"', 'parts', 'filters="clamp"'], ['2019-05-05', '2024-02-29']],
  ['date-field type="time"', ['step="any"'], ['09:30', '09:30:15', '09:30:15.5']],
  ['date-field type="datetime-local"', ['max="today"'], ['2024-02-29 09:30', '2024-02-29T09:30:01']],
  ['date-field type="month"', [], ['2024-02']],
  ['checkbox-field', ['checked'], ['1', 'off', true]],
  ['select-field options="a,bb"', ['multiple', 'minlength="2"'], ['a', 'bb', ['a', 'bb']]],
  ['select-field options-from="sizes"', [], ['S', 'XL']],
  ['radio-group options="1,2"', ['value="2"'], [1, '2']],
  [
    'checkbox-group options="a,b,c"',
    ['min-count="2"', 'max-count="2"'],
    ['a', ['a', 'a'], ['c', 'a'], ['a', 'b', 'c']],
  ],
  ['file-field', ['multiple'], [FILE, [FILE, FILE]]],
  ['schema-tags', ['max-count="2"'], ['a,b', 'a']],
  ['schema-colour options="red"', [], ['red']],
  ...[
    'n * 2',
    'n + h',
    'd + n',
    'd - d',
    'h - n',
    'h - d',
    'n gt 1',
    'n',
    'h',
    'd',
    'today()',
    'concat(n, h)',
    'if(n, d, 1)',
    'max(n, h)',
    "add(d, n, 'days')",
  ].map((expression) => [`output expression="${expression}"`, ['max="4"'], []]),
];
const STATES = [
  'required',
  'required',
  'required-if="n"',
  'readonly',
  'disabled',
  'disabled-if="n eq 1"',
  'dependency="n"',
  'visible="false"',
];
const HOLDERS = [
  ['', (inner) => inner],
  ['g_', (inner) => tag('group', 'name="g" dependency="n ne 2"', inner)],
  ['k_', (inner) => tag('group', 'name="k" disabled-if="n eq 2"', inner)],
  ['r_1_', (inner) => tag('repeat', 'name="r"', inner)],
  ['s_2_t_1_', (inner) => tag('repeat', 'name="s" min="0"', tag('repeat', 'name="t" count="n"', inner))],
];
const INPUTS = tag('number-field', 'name="n"') + tag('hidden-field', 'name="h"') + tag('date-field', 'name="d"');

const anyCase = fc.constantFrom(...KINDS).chain(([kind, attributes, answers]) =>
  fc.record({
    kind: fc.constant(kind),
    attributes: fc.subarray(attributes),
    states: fc.subarray(STATES, { maxLength: 2 }),
    holder: fc.constantFrom(...HOLDERS),
    answers: fc.constant([undefined, '', null, ...answers]),
  }),
);

describe('jsonSchema()', () => {
  it('is met by every valid result', async () => {
    let validCount = 0;
    const property = fc.asyncProperty(
      anyCase,
      async ({ kind, attributes, states, holder: [prefix, hold], answers }) => {
        const field = `<hf-${kind} name="x" ${[...attributes, ...new Set(states)].join(' ')}></hf-${kind.split(' ')[0]}>`;
        const form = formOf(INPUTS + hold(field), { params: { sizes: ['S'] } });
        const meets = compile(form.jsonSchema());
        for (const others of [{}, { n: 1, h: '2024-01-01', d: '2024-03-01' }, { n: 2, h: '3', d: '2024-03-01' }])
          for (const answer of answers) {
            const { valid, values } = await form.validate(
              { ...others, [`${prefix}x`]: answer },
              { params: { sizes: ['S', 'XL'] } },
            );
            validCount += valid;
            assert.ok(!valid || meets(values), `${field} ${JSON.stringify([values, meets.errors])}`);
          }
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 300 });
    assert.ok(validCount > 2000, `${validCount}`);
  });

  const ORDER = `<hf-text-field name="code" label='The "code" */' hint="On the box" required maxlength="4" pattern="[A-Z]+"></hf-text-field>
    <hf-number-field name="qty" min="1" max="9"></hf-number-field><hf-radio-group name="size" options="S,M" required dependency="qty"></hf-radio-group>
    <hf-repeat name="items"><hf-checkbox-field name="ok" required></hf-checkbox-field></hf-repeat><hf-output name="total" expression="qty * 2"></hf-output>`;

  it('states types, options, bounds, patterns, titles and what is always there', () =>
    assert.deepEqual(formOf(ORDER).jsonSchema(), {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        code: {
          title: 'The "code" */',
          description: 'On the box',
          type: 'string',
          minLength: 1,
          maxLength: 4,
          pattern: '^(?:[A-Z]+)$',
        },
        qty: { title: 'Qty', type: ['number', 'null'], minimum: 1, maximum: 9 },
        size: { title: 'Size', type: 'string', enum: ['S', 'M'] },
        total: { title: 'Total', type: ['number', 'null'] },
      },
      patternProperties: { '^items_[1-9]\\d*_ok$': { title: 'Ok', type: 'boolean', const: true } },
      required: ['code', 'qty', 'items_1_ok', 'total'],
      additionalProperties: false,
    }));

  it('asks nothing of the pages that are not checked', async () => {
    const pages = ['a', 'b'].map((name) => tag('page', `name="${name}"`, tag('number-field', 'name="n" required')));
    const meets = compile(formOf(pages.join(''), { page: 'a' }).jsonSchema());
    assert.deepEqual([meets({ a_n: 1, b_n: null }), meets({ a_n: null, b_n: 1 })], [true, false]);
  });

  it('follows Standard JSON Schema', () => {
    const form = formOf(ORDER);
    const { input, output } = form['~standard'].jsonSchema;
    assert.deepEqual(output({ target: 'draft-2020-12' }), form.jsonSchema());
    const isInput = new Ajv({ allowUnionTypes: true }).compile(input({ target: 'draft-07' }));
    assert.deepEqual([isInput({ code: 'AB', items_1_ok: true }), isInput({ items_1_ok: true })], [true, false]);
    assert.throws(() => output({ target: 'openapi-3.0' }), /"openapi-3.0".*draft-07/);
  });

  it('is what `hungryform schema` prints, for each demo', () => {
    const demos = readdirSync('demo').filter(
      (name) => name.endsWith('.html') && readFileSync(`demo/${name}`, 'utf8').includes('<hf-form'),
    );
    assert.ok(demos.length >= 3);
    for (const name of demos) {
      const { stdout, stderr } = hungryform(['schema', `demo/${name}`, '--import', 'demo/star-rating-rules.js']);
      assert.deepEqual(JSON.parse(stdout), loadForm(readFileSync(`demo/${name}`)).jsonSchema(), stderr);
      assert.equal(compile(JSON.parse(stdout))({ stranger: 1 }), false);
    }
  });
});

describe('hungryform types', () => {
  const project = scratchFolder();
  const run = (...args) => hungryform(args, { cwd: project });

  it('prints types that take right uses and real results, and refuse wrong uses', async () => {
    mkdirSync(join(project, 'node_modules'));
    for (const name of ['@standard-schema', '@types', 'react'])
      symlinkSync(resolve('node_modules', name), join(project, 'node_modules', name), 'junction');
    symlinkSync(resolve('.'), join(project, 'node_modules/hungryform'), 'junction');
    const markup = readFileSync('test/server/printed-types/form.html');
    const results = [];
    for (const more of [
      {},
      { you_age: 40, you_home_city: 'Oslo', order_items_2_qty: 2, order_items_2_parts_1_tint: 'red' },
    ]) {
      const { valid, values, nested, errors } = await loadForm(markup).validate({
        you_name: 'Ana',
        you_agree: 1,
        order_size: 'S',
        order_items_1_qty: 1,
        ...more,
      });
      assert.ok(valid, JSON.stringify(errors));
      results.push(JSON.stringify([values, nested]));
    }
    const files = {
      'package.json': '{ "type": "module" }',
      'form.ts': run('types', resolve('test/server/printed-types/form.html')).stdout,
      'uses.tsx': readFileSync('test/server/printed-types/uses.tsx'),
      'results.ts': `import type { Values, Nested } from './form.js'; export const all: [Values, Nested][] = [${results}];`,
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: 'nodenext',
          target: 'es2023',
          jsx: 'react-jsx',
          strict: true,
          noEmit: true,
          types: ['node'],
        },
      }),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const { status, stdout } = spawnSync(process.execPath, [resolve('node_modules/typescript/bin/tsc')], {
      cwd: project,
      encoding: 'utf8',
    });
    assert.deepEqual([stdout, status], ['', 0], files['form.ts']);
  });

  it('names what stops it', () => {
    writeFileSync(
      join(project, 'bad.html'),
      '<hf-form><hf-text-field name="a" dependency="b"></hf-text-field></hf-form>',
    );
    for (const [args, cause] of [
      [['types'], /needs one file/],
      [['schema', 'none.html'], /none\.html/],
      [['types', 'bad.html'], /bad\.html:1:\d+.*"b"/],
    ]) {
      const { status, stdout, stderr } = run(...args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, cause);
    }
  });
});
