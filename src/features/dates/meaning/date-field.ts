import type { BuiltInType } from '../../../core/fields/field-type.js';
import { readText } from '../../../core/markup/attributes.js';
import { readMoment, type DateKind } from '../../../core/values/dates.js';
import { calendarMeasure } from './measure.js';

const EXAMPLES: Record<DateKind, string> = {
  date: '2024-03-27',
  time: '14:30',
  'datetime-local': '2024-03-27 14:30',
  month: '2024-03',
};

const yearOf = (date: unknown): number => readMoment(date)?.date.getUTCFullYear() ?? NaN;

export const dateField: BuiltInType = {
  kind: 'date',
  isPicker: true,
  measure: calendarMeasure,
  attributes: ['type', 'parts'],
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
  expected(field) {
    const kind = field.variant as DateKind;
    return { message: kind, placeholders: () => ({ example: EXAMPLES[kind] }) };
  },
};
