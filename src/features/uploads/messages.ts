import type { Message } from '../../core/registry/extensions.js';

export const messages = {
  'file-changed': '“{name}” has changed or moved since you chose it. Choose it again',
} satisfies Record<string, Message>;
