import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  file: 'Choose a file',
  accept: 'Choose a file of one of these types: {list}',
  'max-size': 'Choose a file of at most {size}',
} satisfies Record<string, Message>;
