import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'min-filled': 'Answer at least {count} of these',
  'max-filled': 'Answer at most {count} of these',
  'all-or-none': 'Answer all of these, or none',
} satisfies Record<string, Message>;
