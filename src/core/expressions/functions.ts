import { refuse, refuseUnknown } from '../markup/mistakes.js';
import { guarded } from '../registry/guarded.js';
import { registry } from '../registry/registry.js';
import type { Read, Subject } from '../subject/subject.js';
import {
  add,
  floor,
  mod,
  multiply,
  negate,
  round,
  rounded,
  tidy,
  toExact,
  type Unrounded,
} from '../values/arithmetic.js';
import { readDay, shiftDate, UNITS } from '../values/calendar.js';
import { countCodePoints, isAnswered, own, toNumber, toText, type Value } from '../values/values.js';
import { order } from './compare.js';
import { asTest, calculated, exactly, type Kind, type Linker, type Operand } from './operand.js';

type BuiltIn = [least: number, most: number, run: (values: Unrounded[], node: Subject) => Unrounded, kind?: Kind];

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
  const [from, to] = [birth, on].map(readDay);
  if (!from || !to) return null;
  const monthAndDay = (date: Date): number => date.getUTCMonth() * 32 + date.getUTCDate();
  return to.getUTCFullYear() - from.getUTCFullYear() - Number(monthAndDay(to) < monthAndDay(from));
}

const numeric = (least: number, most: number, run: BuiltIn[2]): BuiltIn => [least, most, run, 'number'];

const ofDate = (part: (date: Date) => number): BuiltIn =>
  numeric(1, 1, ([value]) => toNumber(part(readDay(value) ?? new Date(NaN))));

const FUNCTIONS: Record<string, BuiltIn> = {
  set: [1, 1, (values) => answers(values).length > 0],
  count: numeric(1, Infinity, (values) => answers(values).length),
  sum: numeric(1, Infinity, (values) => answers(values).reduce((total, value) => add(total, toExact(value) ?? 0), 0)),
  min: [1, Infinity, (values) => extreme(values, -1)],
  max: [1, Infinity, (values) => extreme(values, 1)],
  round: numeric(1, 2, ([value, places]) => round(value, places)),
  floor: numeric(1, 1, ([value]) => floor(value)),
  ceil: numeric(1, 1, ([value]) => negate(floor(negate(value)))),
  abs: numeric(1, 1, ([value]) => multiply(value, Math.sign(Number(rounded(value!))))),
  mod: numeric(2, 2, ([a, b]) => mod(a, b)),
  length: numeric(1, 1, ([value]) => length(rounded(value!))),
  concat: [1, Infinity, (values) => values.map((value) => (value === false ? '' : toText(rounded(value)))).join('')],
  coalesce: [1, Infinity, (values) => values.find((value) => isAnswered(value as Value)) ?? null],
  if: [2, 3, ([holds, then = null, otherwise = null]) => (holds ? then : otherwise)],
  today: [0, 0, (_, node) => node.context.today(), 'date'],
  age: numeric(1, 2, ([birth, on], node) => age(birth, on === undefined ? node.context.today() : on)),
  add: [3, 3, ([date, count, unit]) => shiftDate(date, count, unit), 'date'],
  year: ofDate((date) => date.getUTCFullYear()),
  month: ofDate((date) => date.getUTCMonth() + 1),
  day: ofDate((date) => date.getUTCDate()),
  weekday: ofDate((date) => ((date.getUTCDay() + 6) % 7) + 1),
  // Its one value is the linker's to give.
  row: numeric(0, 0, ([number]) => number!),
};

export function call(word: string, operands: Operand[], linker: Linker): Operand {
  const name = word.toLowerCase();
  const reads = operands.map((operand, i) => (name === 'if' && i === 0 ? asTest(operand) : exactly(operand)));
  const custom = registry.functions.get(name);
  const [least, most, run, kind]: BuiltIn = custom
    ? [0, Infinity, (values) => fromScript(guarded(() => custom(...values.map(rounded))))]
    : (own(FUNCTIONS, name) ??
      refuseUnknown('function', word, [...Object.keys(FUNCTIONS), 'any', 'all', ...registry.functions.keys()]));
  if (reads.length < least) refuse(`too few arguments for ${word}(), which needs ${least}`);
  if (reads.length > most) refuse(`too many arguments for ${word}(), which takes ${most}`);
  if (!custom) {
    const unit = name === 'add' ? operands[2]!.literal : undefined;
    if (unit !== undefined && !UNITS.includes(unit as string)) refuseUnknown('unit', toText(unit), UNITS);
    if (name === 'row') reads.push(linker.rowNumber());
    linker.inspect(`${name}()`, operands);
  }
  const readAll: Read<Unrounded[]> = (node) => reads.map((read) => read(node));
  const result = calculated((node) => run(readAll(node), node), kind);
  return name === 'if' && !custom ? { ...result, isUndecided: undecidedIf(operands) } : result;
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

function fromScript(result: Value | undefined): Value {
  return typeof result === 'number' ? toNumber(tidy(result)) : (result ?? null);
}
