import { readText } from '../attributes.js';
import { readMoment, type DateKind } from '../dates.js';
import type { BuiltInType } from './field-type.js';

const EXAMPLES: Record<DateKind, string> = {
  date: '2024-03-27',
  time: '14:30',
  'datetime-local': '2024-03-27 14:30',
  month: '2024-03',
};

export const dateField: BuiltInType = {
  attributes: ['type'],
  variants: Object.keys(EXAMPLES),
  parse(typed, { type }) {
    const text = typed.trim();
    return readMoment(text)?.kind === readText(type) ? text.replace(' ', 'T') : undefined;
  },
  expected({ variant }) {
    const kind = variant as DateKind;
    return { message: kind, placeholders: () => ({ example: EXAMPLES[kind] }) };
  },
};
