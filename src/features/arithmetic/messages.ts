import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  step: 'Enter a value in steps of {step}, like {example}',
} satisfies Record<string, Message>;
