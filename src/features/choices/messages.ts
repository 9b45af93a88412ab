import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  clear: 'Clear',
  cleared: '{label} cleared',
  exclusive: 'Choose “{label}” on its own, or leave it out',
} satisfies Record<string, Message>;
