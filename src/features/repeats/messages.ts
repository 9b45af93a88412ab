import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  add: 'Add another',
  'removed-now-at': '{label} removed. You are now at {place}',
} satisfies Record<string, Message>;
