import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  year: 'Enter the year with four digits',
  date: 'Enter a real date, like {example}',
  time: 'Enter a time, like {example}',
  'datetime-local': 'Enter a date and time, like {example}',
  month: 'Enter a year and month, like {example}',
  earliest: 'Enter {min} or later',
  latest: 'Enter {max} or earlier',
} satisfies Record<string, Message>;
