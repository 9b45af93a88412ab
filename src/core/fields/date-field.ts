import { readText } from '../markup/attributes.js';
import type { MessageKey } from '../messages/en.js';
import { readMoment, type DateKind } from '../values/dates.js';
import { BETWEEN_PARTS, hasParts, readParts, type Part } from './date-parts.js';
import type { BuiltInType } from './field-type.js';

const EXAMPLES: Record<DateKind, string> = {
  date: '2024-03-27',
  time: '14:30',
  'datetime-local': '2024-03-27 14:30',
  month: '2024-03',
};

export const PART_MESSAGES: Record<Part, MessageKey> = { year: 'year', month: 'month-of-year', day: 'day' };

const yearOf = (date: unknown): number => readMoment(date)?.date.getUTCFullYear() ?? NaN;

export const dateField: BuiltInType = {
  attributes: ['type', 'parts'],
  variants: Object.keys(EXAMPLES),
  parse(typed, { type }, typedIn) {
    const joined = type === 'date' && typed.includes(BETWEEN_PARTS) && readParts(typed, typedIn);
    if (typeof joined === 'string') return joined;
    const text = typed.trim();
    return readMoment(text)?.kind === readText(type) ? text.replace(' ', 'T') : undefined;
  },
  // A picker takes 15 as the year 15, and 20155 as it stands.
  test: ({ attributes }) => ({
    message: 'year',
    holds(value) {
      const year = yearOf(value);
      const bound = (side: string): number => yearOf(readText(attributes[side]).trim());
      return year < 1000 ? bound('min') < 1000 : year < 10_000 || bound('max') >= 10_000;
    },
  }),
  expected(field, text = '', typedIn) {
    const kind = field.variant as DateKind;
    const fault = kind === 'date' && hasParts(field) && readParts(text, typedIn);
    if (Array.isArray(fault)) return { message: PART_MESSAGES[fault[0]], placeholders: () => ({ max: fault[1] }) };
    return { message: kind, placeholders: () => ({ example: EXAMPLES[kind] }) };
  },
};

/** The answer of a picker that is only partly filled in, which browsers do not let a script read. */
export const HALF_TYPED = '\ufffd';
