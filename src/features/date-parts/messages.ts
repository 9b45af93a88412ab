import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'month-of-year': 'Enter a month from 1 to 12, or its name',
  day: 'Enter a day from 1 to {max}',
  'read-as': 'Read as {date}. Check this before you go on',
} satisfies Record<string, Message>;
