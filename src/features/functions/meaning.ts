import type { Run } from '../../core/expressions/built-ins.js';
import { answeredAmong, fromValues, numeric } from '../../core/expressions/function-helpers.js';
import { asTest, calculated, condition, type Operand } from '../../core/expressions/operand.js';
import { order } from '../../core/expressions/order.js';
import type { Meaning } from '../../core/extending/meaning.js';
import type { Read } from '../../core/subject/subject.js';
import { rounded, toExact, type Unrounded } from '../../core/values/exact.js';
import { countCodePoints, isAnswered, toText, type Value } from '../../core/values/values.js';

function extreme(values: Unrounded[], sign: number): Unrounded {
  const compare = (a: Unrounded, b: Unrounded): number => order(rounded(a), rounded(b));
  const ordered = answeredAmong(values).filter((value) => compare(value, value) === 0);
  const found = ordered.reduce((best, value) => (compare(value, best) * sign > 0 ? value : best), ordered[0] ?? null);
  return toExact(found) ?? found;
}

function length(value: Value): number {
  return Array.isArray(value) ? value.length : isAnswered(value) ? countCodePoints(toText(value)) : 0;
}

/** The branch that is taken is undecided, or the test is and the branches differ. */
function undecidedIf([test, ...branches]: Operand[]): Read<boolean> {
  const holds = asTest(test!);
  const [then, otherwise] = branches.map((branch) => asTest({ ...branch, named: false }));
  return (node) => {
    const outcome = holds(node, true);
    const ways = outcome === null ? [then, otherwise] : [outcome ? then : otherwise];
    const outcomes = ways.map((branch) => (branch ? branch(node, true) : false));
    return outcomes.includes(null) || new Set(outcomes).size > 1;
  };
}

function compileIf([test, ...branches]: Operand[]): Operand {
  const choose = fromValues(([holds, then = null, otherwise = null]) => (holds ? then : otherwise));
  return { ...choose([condition(asTest(test!)), ...branches]), isUndecided: undecidedIf([test!, ...branches]) };
}

const joinAsText: Run = (values) => values.map((value) => (value === false ? '' : toText(rounded(value)))).join('');

export const meaning: Meaning = {
  functions: {
    set: [1, 1, fromValues((values) => answeredAmong(values).length > 0)],
    count: numeric(1, Infinity, (values) => answeredAmong(values).length),
    min: [1, Infinity, fromValues((values) => extreme(values, -1))],
    max: [1, Infinity, fromValues((values) => extreme(values, 1))],
    length: numeric(1, 1, ([value]) => length(rounded(value!))),
    concat: [1, Infinity, fromValues(joinAsText)],
    coalesce: [1, Infinity, fromValues((values) => values.find((value) => isAnswered(value as Value)) ?? null)],
    if: [2, 3, compileIf],
    row: [0, 0, (_operands, linker) => calculated(linker.rowNumber(), 'number')],
  },
};
