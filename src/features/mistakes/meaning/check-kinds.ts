import type { Kind } from '../../../core/expressions/operand.js';
import { kindOf } from '../../../core/plan/kinds.js';
import type { Planner } from '../../../core/plan/planner.js';

const NAMES: Record<Kind, string> = {
  number: 'a number',
  date: 'a date',
  time: 'a time',
  text: 'text',
  words: 'text',
  list: 'a list',
};

/** The kinds that each side may have, and that of the result. */
function signaturesOf(operator: string): Kind[][] | undefined {
  const numbers: Kind[] = ['number', 'number', 'number'];
  if (operator === '+') return [numbers, ['date', 'number', 'date'], ['number', 'date', 'date']];
  if (operator === '-') return [numbers, ['date', 'number', 'date'], ['date', 'date', 'number']];
  if (/^[gl]te?$/.test(operator)) return [numbers, ['date', 'date'], ['time', 'time']];
  if (/^([*/]|(round|floor|ceil|abs|mod)\(\))$/.test(operator)) return [numbers];
  if (operator === 'add()') return [['date', 'number']];
  return /^(age|year|month|day|weekday)\(/.test(operator) ? [['date', 'date']] : undefined;
}

/** Warns of each operator or function that can never give a value. They come in the order that they are worked out. */
export function checkKinds(planner: Planner): void {
  for (const { spec, attribute, operator, operands, result } of planner.uses) {
    const kinds = operands.slice(0, 2).map(kindOf);
    const fitting = signaturesOf(operator)?.filter((signature) =>
      kinds.every((kind, side) => !kind || kind === 'text' || kind === signature[side]),
    );
    if (!fitting) continue;
    // Two text fields may hold numbers, but whoever adds them almost always means to join them.
    const joins = operator === '+' && kinds.every((kind) => kind === 'text' || kind === 'words');
    if (joins || fitting.length === 0) {
      const sides = kinds.map((kind) => (kind ? NAMES[kind] : 'a value')).join(' and ');
      planner.warn(spec, attribute, `"${operator}" gives nothing for ${sides}${joins ? '. Use concat()' : ''}`, true);
    } else if (result && fitting.every((signature) => signature[2] === fitting[0]![2])) result.kind = fitting[0]![2];
  }
}
