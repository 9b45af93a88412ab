import { readMoment } from '../dates.js';
import { guarded } from '../guarded.js';
import { refuse, refuseUnknown } from '../mistakes.js';
import { registry } from '../registry.js';
import type { FormNode } from '../state/form-node.js';
import { countCodePoints, isAnswered, own, toNumber, toText, type Value } from '../values.js';
import { add, round } from './arithmetic.js';
import { order } from './compare.js';
import { asTest, type Operand } from './operand.js';

type BuiltIn = [least: number, most: number, run: (values: Value[], node: FormNode) => Value];

const answers = (values: Value[]): Value[] =>
  values.flatMap((value) => (Array.isArray(value) ? answers(value) : isAnswered(value) ? [value] : []));

function extreme(values: Value[], sign: number): Value {
  const ordered = answers(values).filter((value) => order(value, value) === 0);
  const found = ordered.reduce((best, value) => (order(value, best) * sign > 0 ? value : best), ordered[0] ?? null);
  return toNumber(found) ?? found;
}

function age(birth: Value | undefined, on: Value): Value {
  const [from, to] = [birth, on].map(readMoment);
  if (!from || !to || from.kind === 'time' || to.kind === 'time') return null;
  const monthAndDay = (date: Date): number => date.getUTCMonth() * 32 + date.getUTCDate();
  return to.date.getUTCFullYear() - from.date.getUTCFullYear() - Number(monthAndDay(to.date) < monthAndDay(from.date));
}

const FUNCTIONS: Record<string, BuiltIn> = {
  set: [1, 1, isAnswered],
  count: [1, Infinity, (values) => answers(values).length],
  sum: [
    1,
    Infinity,
    (values) => toNumber(answers(values).reduce<number>((total, value) => add(total, toNumber(value) ?? 0), 0)),
  ],
  min: [1, Infinity, (values) => extreme(values, -1)],
  max: [1, Infinity, (values) => extreme(values, 1)],
  round: [1, 2, ([value, places]) => toNumber(round(toNumber(value) ?? NaN, toNumber(places) ?? 0))],
  length: [
    1,
    1,
    ([value]) => (Array.isArray(value) ? value.length : isAnswered(value) ? countCodePoints(toText(value)) : 0),
  ],
  if: [2, 3, ([holds, then = null, otherwise = null]) => (holds ? then : otherwise)],
  today: [0, 0, (_, node) => node.context.today()],
  age: [1, 2, ([birth, on], node) => age(birth, on === undefined ? node.context.today() : on)],
};

export function call(word: string, operands: Operand[]): Operand {
  const name = word.toLowerCase();
  const reads = operands.map((operand, i) => (name === 'if' && i === 0 ? asTest(operand) : operand.read));
  const custom = registry.functions.get(name);
  const [least, most, run]: BuiltIn = custom
    ? [0, Infinity, (values) => finite(guarded(() => custom(...values)))]
    : (own(FUNCTIONS, name) ??
      refuseUnknown('function', word, [...Object.keys(FUNCTIONS), ...registry.functions.keys()]));
  if (reads.length < least) refuse(`too few arguments for ${word}(), which needs ${least}`);
  if (reads.length > most) refuse(`too many arguments for ${word}(), which takes ${most}`);
  return {
    read: (node) =>
      run(
        reads.map((read) => read(node)),
        node,
      ),
  };
}

function finite(result: Value | undefined): Value {
  return typeof result === 'number' ? toNumber(result) : (result ?? null);
}
