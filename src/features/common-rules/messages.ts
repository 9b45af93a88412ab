import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  minlength: { one: 'Enter at least {count} character', other: 'Enter at least {count} characters' },
  maxlength: { one: 'Enter at most {count} character', other: 'Enter at most {count} characters' },
  maxwords: { one: 'Enter at most {count} word', other: 'Enter at most {count} words' },
  pattern: 'Enter this in the format asked for',
  reject: 'This answer contains something that is not allowed',
  'one-of': 'Enter one of these: {list}',
  'none-of': 'This answer is not allowed',
  'same-as': 'This must match “{label}”',
  assert: 'This does not fit with your other answers',
  'min-count': 'Choose at least {count}',
  'max-count': 'Choose at most {count}',
} satisfies Record<string, Message>;
