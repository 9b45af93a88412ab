import type { Message } from '../../core/registry/extensions.js';

export const messages = { choose: 'Choose…' } satisfies Record<string, Message>;
