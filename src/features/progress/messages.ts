import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  progress: 'Progress',
  'current-mark': '(current)',
  'completed-mark': '(completed)',
} satisfies Record<string, Message>;
