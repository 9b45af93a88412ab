import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  change: 'Change',
  unanswered: 'Not answered',
} satisfies Record<string, Message>;
