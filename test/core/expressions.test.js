import { expect } from '@open-wc/testing';
import { defineFunction } from '../../src/core/extending/extend.ts';
import { escapeAttribute, fill, mistakesIn } from '../support/core.js';

const FIELDS = `
  <hf-text-field name="t"></hf-text-field><hf-text-field name="first-name"></hf-text-field>
  <hf-number-field name="n"></hf-number-field><hf-number-field name="m"></hf-number-field>
  <hf-checkbox-field name="box"></hf-checkbox-field><hf-checkbox-field name="gone" visible="false"></hf-checkbox-field>
  <hf-checkbox-group name="tags" options="x,y,z"></hf-checkbox-group><hf-date-field name="d"></hf-date-field>
  <hf-repeat name="items" min="0"><hf-number-field name="price"></hf-number-field></hf-repeat>`;
const output = (expression) =>
  `${FIELDS}<hf-output name="result" expression="${escapeAttribute(expression)}"></hf-output>`;
const PARAMS = { plan: 'pro', nothing: null, code: 77 };

describe('an expression', () => {
  for (const [expression, answers, expected] of [
    ['1 + 2 * 3 - 4 / 2', {}, 5],
    ['(1 + 2) * -3', {}, -9],
    ['10 - 3 - 2', {}, 5],
    ['0.1 + 0.2', {}, 0.3],
    ['100.1 - 100', {}, 0.1],
    ['1.1 * 1.1', {}, 1.21],
    ['0.3 / 0.1', {}, 3],
    ['1 / 3 * 3', {}, 1],
    ['n-m', { n: 5, m: 2 }, 3],
    ['-n', { n: 0 }, 0],
    ['n + 1', {}, null],
    ['t + 1', { t: '2' }, 3],
    ['t + 1', { t: 'two' }, null],
    ['1 / 0', {}, null],
    ['first-name', { 'first-name': 'Al' }, 'Al'],
    ['t = 77', { t: '0077' }, false],
    ['t = 007', { t: '007' }, true],
    ['t = code', { t: '0077' }, false],
    ['t = 70 + 7', { t: '0077' }, true],
    ["n == '7.50'", { n: 7.5 }, true],
    ["n = ''", {}, true],
    ['n = 0', {}, false],
    ["t != 'a'", {}, true],
    ["t = 'A'", { t: 'a' }, false],
    ["box = true and box = 1 and box = '1'", { box: true }, true],
    ["box = false and box = 0 and box = '0'", {}, true],
    ['gone = false', {}, false],
    ["gone = ''", {}, true],
    ["tags = 'y' and tags contains 'x' and tags != 'z'", { tags: ['x', 'y'] }, true],
    ["tags in ['q', 'y']", { tags: ['y'] }, true],
    ["t not in ['a', 'b']", { t: 'c' }, true],
    ['n in [1, 2.0]', { n: 2 }, true],
    ["t contains 'ell'", { t: 'hello' }, true],
    ['n >= 1 and n <= 1 and not n > 1 and not n < 1', { n: 1 }, true],
    ['n GTE 1 AND NOT box', { n: 1 }, true],
    ['n < 1 or n >= 1', {}, false],
    ["d > '2020-01-01' and d < '10000-01-01'", { d: '2020-01-02' }, true],
    ["'09:30' < '10:00:05'", {}, true],
    ["d > '10:00' or d < 5", { d: '2020-01-02' }, false],
    ['set(n) and not set(t)', { n: 0, t: ' ' }, true],
    ['count(tags)', { tags: ['x', 'z'] }, 2],
    ['count(items)', { items: 3 }, 3],
    ['count(items.price)', { items: 3, items_2_price: 0 }, 1],
    ['not count(tags)', {}, true],
    ['sum(items.price)', {}, 0],
    ['sum(items.price, n)', { items_1_price: 0.1, items_3_price: 0.2, n: 1 }, 1.3],
    ['items_2_price', { items_2_price: 4 }, 4],
    ['items_5_price', { items_2_price: 4 }, null],
    ['min(items.price, 3)', { items_1_price: 10, items_2_price: 9 }, 3],
    ["max(d, '2020-01-01')", { d: '2021-05-05' }, '2021-05-05'],
    ['max(n, m)', {}, null],
    ['round(1.005, 2)', {}, 1.01],
    ['round(-2.5)', {}, -3],
    ['round(1250, -2)', {}, 1300],
    ['round(n)', {}, null],
    ['length(t)', { t: 'a😀' }, 2],
    ["if(n, 'yes', 'no')", { n: 0 }, 'yes'],
    ["if(n > 1, 'yes')", {}, null],
    ['today()', {}, '2024-06-15'],
    ['age(d)', { d: '2006-06-15' }, 18],
    ['age(d)', { d: '2006-06-16' }, 17],
    ["age(d, '2023-02-28')", { d: '2020-02-29' }, 2],
    ['age(d)', {}, null],
    ["plan = 'pro' and not nothing", {}, true],
    ['t\u00a0=\u00a0“a\u00a0b”', { t: 'a b' }, true],
    ['t = "Don’t know"', { t: 'Don’t know' }, true],
    ["t = 'it\\'s'", { t: "it's" }, true],
    ['{"in": ["t", ["a", "b"]]}', { t: 'b' }, true],
    ['{"CONTAINS": ["tags", "y"]}', { tags: ['y'] }, true],
    ['{"not": {"lte": [{"ref": "n"}, 2]}}', { n: 3 }, true],
    ['{"eq": ["t", "constructor"]}', { t: 'constructor' }, true],
  ]) {
    it(`${expression} with ${JSON.stringify(answers)} gives ${expected}`, () => {
      expect(fill(output(expression), answers, PARAMS).values.result).to.equal(expected);
    });
  }

  it('takes a run of any length', () => {
    expect(fill(output(Array(20_000).fill('1').join(' + ')), {}).values.result).to.equal(20_000);
  });

  it('nests to 64 and no further', () => {
    const nested = (depth) => output(`${'('.repeat(depth)}1${')'.repeat(depth)}`);
    expect(fill(nested(64)).values.result).to.equal(1);
    expect(mistakesIn(nested(65))[0]).to.include('nested more than 64 deep');
    expect(mistakesIn(output(`${'{"not":'.repeat(500)}1${'}'.repeat(500)}`))[0]).to.include('nested more than 64 deep');
  });

  it('looks a name up from the nearest group outward', () => {
    const markup = `<hf-text-field name="a"></hf-text-field>
      <hf-group name="g"><hf-text-field name="a"></hf-text-field><hf-output name="near" expression="a"></hf-output></hf-group>
      <hf-group name="h"><hf-output name="far" expression="a"></hf-output><hf-output name="dotted" expression="g.a"></hf-output></hf-group>`;
    expect(fill(markup, { a: 'outer', g_a: 'inner' }).values).to.include({
      g_near: 'inner',
      h_far: 'outer',
      h_dotted: 'inner',
    });
  });

  it('calls a function of your own', () => {
    defineFunction('double', (value) => value * 2);
    expect(fill(output('double(n) + 1'), { n: 4 }).values.result).to.equal(9);
  });

  for (const [expression, cause] of [
    ['n >', 'expected a value at the end'],
    ['(n', 'expected ")"'],
    ["t = 'a", "the quote ' is never closed"],
    ['n && m', 'Did you mean "and"?'],
    ['n adn m', 'Did you mean "and"?'],
    ['tgas', 'unknown name "tgas". Did you mean "tags"?'],
    ['sum(items.prize)', 'Did you mean "items.price"?'],
    ['constructor', 'unknown name "constructor"'],
    ['sun(n)', 'unknown function "sun". Did you mean "sum"?'],
    ['round()', 'too few arguments'],
    ['today(1)', 'too many arguments'],
    ['{"eq": [1]}', 'two operands'],
    ['{"eqq": [1, 1]}', 'unknown operator "eqq". Did you mean "eq"?'],
    ['{"set": "n", "not": "m"}', 'exactly one operator'],
    ['{"set": ', 'not valid JSON'],
    ['{"set": "tasg"}', '"tasg" names no field or param, so it is read as plain text. Did you mean "tags"?'],
  ]) {
    it(`${expression} is reported`, () => {
      const mistakes = mistakesIn(output(expression));
      expect(mistakes).to.have.length(1);
      expect(mistakes[0]).to.include('<hf-output name="result"> expression: ').and.include(cause);
    });
  }
});
