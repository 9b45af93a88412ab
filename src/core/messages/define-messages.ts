import type { Message } from '../registry/extensions.js';
import { register, registry } from '../registry/registry.js';
import type { MessageKey } from './en.js';

/** Adds a language, or rewords some messages of one. */
export function defineMessages(lang: string, table: Partial<Record<MessageKey, Message>>): void {
  register(registry.messages, lang, { ...registry.messages.get(lang.toLowerCase()), ...table });
}
