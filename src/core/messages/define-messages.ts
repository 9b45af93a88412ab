import { register, registry } from '../registry.js';
import type { Messages } from './en.js';

/** Adds a language, or rewords some messages of one. */
export function defineMessages(lang: string, table: Partial<Messages>): void {
  register(registry.messages, lang, { ...registry.messages.get(lang.toLowerCase()), ...table });
}
