import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  number: 'Enter a number, like {example}',
  digits: 'Enter a number of at most 15 digits',
  'two-ways': 'Do you mean {one} or {other}? Enter it that way',
} satisfies Record<string, Message>;
