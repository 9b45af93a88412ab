import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { planForm } from '../../src/core/plan/plan.ts';
import { collectValues } from '../../src/core/state/collect.ts';
import { escapeAttribute, fill, plan, resolve } from '../support/core.js';

const SIZE = 8;
const answer = fc.constantFrom('', ' ', '0', '1', '2', '02', 'x');

/** A condition on the fields below `limit`, as a tree. */
const condition = (limit) =>
  fc.letrec((tie) => {
    const name = fc.nat(limit - 1).map((index) => `f${index}`);
    return {
      any: fc.oneof(
        { maxDepth: 3 },
        name.map((set) => ({ set })),
        fc
          .tuple(fc.constantFrom('eq', 'ne', 'gt', 'gte', 'lt', 'lte', 'contains'), name, fc.oneof(name, answer))
          .map(([key, a, b]) => ({ [key]: [a, b] })),
        fc.tuple(name, fc.array(answer, { maxLength: 3 })).map((operands) => ({ in: operands })),
        tie('any').map((not) => ({ not })),
        fc
          .tuple(fc.constantFrom('and', 'or'), fc.array(tie('any'), { minLength: 2, maxLength: 3 }))
          .map(([key, all]) => ({ [key]: all })),
      ),
    };
  }).any;

function asText(tree) {
  if (typeof tree === 'string') return /^f\d$/.test(tree) ? tree : `'${tree}'`;
  if (Array.isArray(tree)) return `[${tree.map(asText).join(', ')}]`;
  const [[key, operands]] = Object.entries(tree);
  if (key === 'set') return operands;
  return key === 'not' ? `not (${asText(operands)})` : `(${operands.map(asText).join(` ${key} `)})`;
}

/** The meaning of a form, written out the slow and obvious way. It shares no code with the resolver. */
function naiveValues(fields, answers) {
  const visible = (index) => [fields[index].own, fields[index].group].every((tree) => !tree || holds(tree));
  const read = (word) => {
    const value = /^f\d$/.test(word) ? (visible(Number(word[1])) ? (answers[word] ?? '') : '') : word;
    return value.trim() ? value : '';
  };
  const number = (word) => (read(word) ? Number(read(word)) : NaN);
  function holds(tree) {
    const [[key, operands]] = Object.entries(tree);
    const [a, b] = Array.isArray(operands) ? operands : [];
    return {
      set: () => read(operands) !== '',
      not: () => !holds(operands),
      and: () => operands.every(holds),
      or: () => operands.some(holds),
      eq: () => read(a) === read(b),
      ne: () => read(a) !== read(b),
      in: () => b.some((item) => read(a) === read(item)),
      contains: () => read(b) !== '' && read(a).includes(read(b)),
      gt: () => number(a) > number(b),
      gte: () => number(a) >= number(b),
      lt: () => number(a) < number(b),
      lte: () => number(a) <= number(b),
    }[key]();
  }
  return Object.fromEntries(
    fields.flatMap((_, index) => (visible(index) ? [[`f${index}`, answers[`f${index}`] ?? '']] : [])),
  );
}

function markupOf(fields, order, spell) {
  const dependency = (tree) => (tree ? `dependency="${escapeAttribute(spell(tree))}"` : '');
  return order
    .map(
      (i) =>
        `<hf-group ${dependency(fields[i].group)}><hf-text-field name="f${i}" ${dependency(fields[i].own)}></hf-text-field></hf-group>`,
    )
    .join('');
}

const indexes = [...Array(SIZE).keys()];
const maybeCondition = (index) => (index ? fc.option(condition(index), { freq: 2 }) : fc.constant(null));

function evaluationsDuring(resolver, change) {
  const evaluated = [];
  resolver.evaluate = (node) => {
    evaluated.push(node.fullName);
    Object.getPrototypeOf(resolver).evaluate.call(resolver, node);
  };
  change();
  resolver.settle();
  return evaluated;
}

describe('the resolver', () => {
  it('equals a naive evaluation after any changes, in both spellings and any order of markup', () => {
    const forms = fc.tuple(
      ...indexes.map((index) => fc.record({ own: maybeCondition(index), group: maybeCondition(index) })),
    );
    const changes = fc.array(fc.tuple(fc.nat(SIZE - 1), answer), { minLength: 5, maxLength: 25 });
    fc.assert(
      fc.property(forms, fc.shuffledSubarray(indexes, { minLength: SIZE }), changes, (fields, order, steps) => {
        const resolvers = [JSON.stringify, asText].map((spell) => resolve(plan(markupOf(fields, order, spell))));
        const answers = {};
        for (const [index, typed] of steps) {
          answers[`f${index}`] = typed;
          for (const resolver of resolvers) {
            resolver.setAnswer(resolver.find(`f${index}`), typed);
            resolver.settle();
            expect(collectValues(resolver.root)).to.deep.equal(naiveValues(fields, answers));
          }
        }
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  it('equals a fresh evaluation after any changes to nested rows', () => {
    const formPlan = plan(`
      <hf-output name="total" expression="sum(a.part) + count(a.b.y)"></hf-output><hf-number-field name="n"></hf-number-field>
      <hf-repeat name="a" min="0" dependency="n != 3">
        <hf-number-field name="x"></hf-number-field><hf-output name="part" expression="sum(b.y) + count(b)"></hf-output>
        <hf-repeat name="b" count="x"><hf-number-field name="y" dependency="x gt 1 or n"></hf-number-field></hf-repeat>
        <hf-output name="share" expression="part / total"></hf-output><hf-output name="lead" expression="a_2_x"></hf-output>
      </hf-repeat>`);
    expect(formPlan.mistakes).to.deep.equal([]);
    const step = fc.tuple(fc.constantFrom('add', 'remove', 'answer', 'answer'), fc.nat(), fc.constantFrom('', 1, 2, 3));
    fc.assert(
      fc.property(fc.array(step, { minLength: 10, maxLength: 40 }), (steps) => {
        const resolver = resolve(formPlan);
        const repeat = resolver.find('a');
        const fields = () => {
          const found = [];
          resolver.root.walk((node) => void (node.spec.isQuestion && found.push(node)));
          return found;
        };
        for (const [kind, pick, value] of steps) {
          if (kind === 'add') resolver.resize(repeat, repeat.rows.length + 1);
          else if (kind === 'answer') resolver.setAnswer(fields()[pick % fields().length], value);
          else if (repeat.rows.length > 0) resolver.removeRow(repeat.rows[pick % repeat.rows.length]);
          resolver.settle();
          const answers = {
            a: repeat.rows.length,
            ...Object.fromEntries(fields().map((node) => [node.fullName, node.answer])),
          };
          expect(collectValues(resolver.root)).to.deep.equal(collectValues(resolve(formPlan, answers).root));
        }
      }),
      { seed: 3, numRuns: 100 },
    );
  });

  it('evaluates only what a change reaches', () => {
    const pairs = Array.from(
      { length: 500 },
      (_, i) =>
        `<hf-text-field name="a${i}"></hf-text-field><hf-text-field name="b${i}" dependency="a${i}"></hf-text-field>`,
    );
    const resolver = resolve(plan(pairs.join('')));
    expect(evaluationsDuring(resolver, () => resolver.setAnswer(resolver.find('a7'), 'x'))).to.deep.equal(['a7', 'b7']);
  });

  it('keeps a change inside its row', () => {
    const resolver = resolve(
      plan(
        '<hf-repeat name="r" min="50"><hf-text-field name="a"></hf-text-field><hf-text-field name="b" dependency="a"></hf-text-field></hf-repeat>',
      ),
    );
    expect(evaluationsDuring(resolver, () => resolver.setAnswer(resolver.find('r_7_a'), 'x'))).to.deep.equal([
      'r_7_a',
      'r_7_b',
    ]);
  });

  it('takes a chain of 10,000 fields, written in either direction', () => {
    const define = (type, attributes, children = []) => ({ type, attributes, children, options: [] });
    const chain = Array.from({ length: 10_000 }, (_, i) =>
      define('text-field', { name: `f${i}`, value: 'x', dependency: i ? `f${i - 1}` : '' }),
    );
    for (const fields of [chain, chain.toReversed()]) {
      const resolver = resolve(planForm(define('form', {}, fields)));
      expect(Object.keys(collectValues(resolver.root))).to.have.length(10_000);
      resolver.setAnswer(resolver.find('f0'), '');
      resolver.settle();
      expect(collectValues(resolver.root)).to.deep.equal({ f0: '' });
    }
  });

  it('reads a disabled field as unanswered, and checks neither it nor a read-only one', () => {
    const markup = `<hf-group disabled><hf-text-field name="a" value="x" minlength="5"></hf-text-field></hf-group>
      <hf-text-field name="b" dependency="a"></hf-text-field><hf-text-field name="c" readonly required></hf-text-field>`;
    expect(fill(markup)).to.deep.include({ values: { a: '', c: '' }, rules: {} });
  });
});
