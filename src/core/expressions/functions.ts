import { refuse, refuseUnknown } from '../markup/mistakes.js';
import { guarded } from '../registry/guarded.js';
import { registry } from '../registry/registry.js';
import type { Subject } from '../subject/subject.js';
import { add, round, rounded, tidy, toExact, type Unrounded } from '../values/arithmetic.js';
import { readMoment } from '../values/dates.js';
import { countCodePoints, isAnswered, own, toNumber, toText, type Value } from '../values/values.js';
import { order } from './compare.js';
import { asTest, calculated, exactly, type Operand } from './operand.js';

type BuiltIn = [least: number, most: number, run: (values: Unrounded[], node: Subject) => Unrounded];

// A fraction counts as an answer, as any object does.
const answers = (values: Unrounded[]): Unrounded[] =>
  values.flatMap((value) => (Array.isArray(value) ? answers(value) : isAnswered(value as Value) ? [value] : []));

function extreme(values: Unrounded[], sign: number): Unrounded {
  const compare = (a: Unrounded, b: Unrounded): number => order(rounded(a), rounded(b));
  const ordered = answers(values).filter((value) => compare(value, value) === 0);
  const found = ordered.reduce((best, value) => (compare(value, best) * sign > 0 ? value : best), ordered[0] ?? null);
  return toExact(found) ?? found;
}

function length(value: Value): number {
  return Array.isArray(value) ? value.length : isAnswered(value) ? countCodePoints(toText(value)) : 0;
}

function age(birth: unknown, on: unknown): Value {
  const [from, to] = [birth, on].map(readMoment);
  if (!from || !to || from.kind === 'time' || to.kind === 'time') return null;
  const monthAndDay = (date: Date): number => date.getUTCMonth() * 32 + date.getUTCDate();
  return to.date.getUTCFullYear() - from.date.getUTCFullYear() - Number(monthAndDay(to.date) < monthAndDay(from.date));
}

const FUNCTIONS: Record<string, BuiltIn> = {
  set: [1, 1, (values) => answers(values).length > 0],
  count: [1, Infinity, (values) => answers(values).length],
  sum: [1, Infinity, (values) => answers(values).reduce((total, value) => add(total, toExact(value) ?? 0), 0)],
  min: [1, Infinity, (values) => extreme(values, -1)],
  max: [1, Infinity, (values) => extreme(values, 1)],
  round: [1, 2, ([value, places]) => round(value, places)],
  length: [1, 1, ([value]) => length(rounded(value!))],
  if: [2, 3, ([holds, then = null, otherwise = null]) => (holds ? then : otherwise)],
  today: [0, 0, (_, node) => node.context.today()],
  age: [1, 2, ([birth, on], node) => age(birth, on === undefined ? node.context.today() : on)],
};

export function call(word: string, operands: Operand[]): Operand {
  const name = word.toLowerCase();
  const reads = operands.map((operand, i) => (name === 'if' && i === 0 ? asTest(operand) : exactly(operand)));
  const custom = registry.functions.get(name);
  const [least, most, run]: BuiltIn = custom
    ? [0, Infinity, (values) => fromScript(guarded(() => custom(...values.map(rounded))))]
    : (own(FUNCTIONS, name) ??
      refuseUnknown('function', word, [...Object.keys(FUNCTIONS), ...registry.functions.keys()]));
  if (reads.length < least) refuse(`too few arguments for ${word}(), which needs ${least}`);
  if (reads.length > most) refuse(`too many arguments for ${word}(), which takes ${most}`);
  return calculated((node) =>
    run(
      reads.map((read) => read(node)),
      node,
    ),
  );
}

function fromScript(result: Value | undefined): Value {
  return typeof result === 'number' ? toNumber(tidy(result)) : (result ?? null);
}
