import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  min: 'Enter {min} or more',
  max: 'Enter {max} or less',
} satisfies Record<string, Message>;
