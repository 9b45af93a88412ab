import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'changed-since': 'Your answers were sent, but not the changes that you made since. Send again to include them.',
  'sign-in':
    'Your answers were not sent, because you are signed out. Sign in again in another tab, then come back and send them.',
} satisfies Record<string, Message>;
