import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'sign-here': 'Sign here',
  'type-name': 'Or type your name',
  signed: 'Signed',
} satisfies Record<string, Message>;
