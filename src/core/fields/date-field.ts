import { readText } from '../markup/attributes.js';
import { readMoment, type DateKind } from '../values/dates.js';
import type { BuiltInType } from './field-type.js';

const EXAMPLES: Record<DateKind, string> = {
  date: '2024-03-27',
  time: '14:30',
  'datetime-local': '2024-03-27 14:30',
  month: '2024-03',
};

const yearOf = (date: unknown): number => readMoment(date)?.date.getUTCFullYear() ?? NaN;

export const dateField: BuiltInType = {
  attributes: ['type'],
  variants: Object.keys(EXAMPLES),
  parse(typed, { type }) {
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
  expected({ variant }) {
    const kind = variant as DateKind;
    return { message: kind, placeholders: () => ({ example: EXAMPLES[kind] }) };
  },
};

/** The answer of a picker that is only partly filled in, which browsers do not let a script read. */
export const HALF_TYPED = '\ufffd';
