import type { BuiltInFunction } from '../../../core/expressions/built-ins.js';
import { fromValues, numeric } from '../../../core/expressions/function-helpers.js';
import type { Operand } from '../../../core/expressions/operand.js';
import type { Meaning } from '../../../core/extending/meaning.js';
import { refuseUnknown } from '../../../core/markup/mistakes.js';
import { readDay, shiftDate, UNITS } from '../../../core/values/calendar.js';
import { toNumber, toText, type Value } from '../../../core/values/values.js';
import { dateField } from './date-field.js';

function age(birth: unknown, on: unknown): Value {
  const [from, to] = [birth, on].map(readDay);
  if (!from || !to) return null;
  const monthAndDay = (date: Date): number => date.getUTCMonth() * 32 + date.getUTCDate();
  return to.getUTCFullYear() - from.getUTCFullYear() - Number(monthAndDay(to) < monthAndDay(from));
}

const ofDate = (part: (date: Date) => number): BuiltInFunction =>
  numeric(1, 1, ([value]) => toNumber(part(readDay(value) ?? new Date(NaN))));

function compileAdd(operands: Operand[]): Operand {
  const unit = operands[2]!.literal;
  if (unit !== undefined && !UNITS.includes(unit as string)) refuseUnknown('unit', toText(unit), UNITS);
  return fromValues(([date, count, given]) => shiftDate(date, count, given), 'date')(operands);
}

export const meaning: Meaning = {
  fields: { 'date-field': dateField },
  functions: {
    today: [0, 0, fromValues((_, node) => node.context.today(), 'date')],
    age: numeric(1, 2, ([birth, on], node) => age(birth, on === undefined ? node.context.today() : on)),
    add: [3, 3, compileAdd],
    year: ofDate((date) => date.getUTCFullYear()),
    month: ofDate((date) => date.getUTCMonth() + 1),
    day: ofDate((date) => date.getUTCDate()),
    weekday: ofDate((date) => ((date.getUTCDay() + 6) % 7) + 1),
  },
};
