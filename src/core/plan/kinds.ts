import type { Kind, Operand } from '../expressions/operand.js';
import type { BuiltInType } from '../fields/field-type.js';
import { readMoment } from '../values/dates.js';
import { toNumber } from '../values/values.js';

function kindOfValue(value: unknown): Kind | undefined {
  if (Array.isArray(value)) return 'list';
  if (typeof value !== 'string' || toNumber(value) !== null) return typeof value === 'boolean' ? undefined : 'number';
  const moment = readMoment(value);
  return !moment ? 'words' : moment.kind === 'time' ? 'time' : 'date';
}

/** Undefined where it could be more than one. */
export function kindOf({ kind, literal, field, find, named }: Operand): Kind | undefined {
  if (!field) return kind ?? (literal == null || named ? undefined : kindOfValue(literal));
  const { type, variant, holdsList, options, attributes } = field;
  const own: BuiltInType | undefined = field.field;
  if (!find || holdsList || type === 'repeat') return 'list';
  if (own?.kind === 'number') return 'number';
  if (own?.kind === 'date') return variant === 'time' ? 'time' : 'date';
  const hasOwnWords = options?.length && !field.field!.parse && !attributes['options-from'];
  if (hasOwnWords) return options.every(({ value }) => kindOfValue(value) === 'words') ? 'words' : undefined;
  const mayBeDigits = ['format', 'pattern', 'filters', 'inputmode', 'min', 'max'].some((name) => attributes[name]);
  return type.startsWith('text-') && !mayBeDigits ? 'text' : undefined;
}
