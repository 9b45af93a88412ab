import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'move-up': 'Move up',
  'move-down': 'Move down',
  moved: '{label} is now number {number} of {total}',
  'keep-order': 'Keep this order',
  'order-kept': 'Order kept',
  order: 'Put all of these in order, each one once',
} satisfies Record<string, Message>;
