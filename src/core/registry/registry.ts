import type { Attributes } from '../markup/definition.js';
import type { CustomRule, ExpressionFunction, FieldType, Filter, Message } from './extensions.js';

/** @stored */
interface Registry {
  defaults: Map<string, Attributes>;
  rules: Map<string, CustomRule>;
  filters: Map<string, Filter>;
  functions: Map<string, ExpressionFunction>;
  fields: Map<string, FieldType>;
  messages: Map<string, Partial<Record<string, Message>>>;
  listeners: Set<() => void>;
}

// Kept on the global object, so that every entry, locale file and second copy of the script shares it.
export const registry: Registry = ((globalThis as Record<symbol, Registry | undefined>)[Symbol.for('hungryform')] ??= {
  defaults: new Map(),
  rules: new Map(),
  filters: new Map(),
  functions: new Map(),
  fields: new Map(),
  messages: new Map(),
  listeners: new Set(),
});

/** Names are kept in lower case, as HTML keeps attribute names. */
export function register<T>(table: Map<string, T>, name: string, entry: T): void {
  table.set(name.toLowerCase(), entry);
  for (const listener of registry.listeners) listener();
}

/** An attribute of the library's, unless an author's own rule has taken its name. */
export const settingOf = (attributes: Attributes, name: string): unknown =>
  registry.rules.has(name) ? undefined : attributes[name];
