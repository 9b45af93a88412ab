import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  restored: 'We restored the answers you entered earlier.',
  'start-over': 'Start over',
} satisfies Record<string, Message>;
