import type { Attributes } from './attributes.js';
import type { FieldType } from './fields/field-type.js';
import type { Messages } from './messages/en.js';
import type { Value, Values } from './values.js';

/** What a rule of your own is given. */
export interface RuleField {
  readonly value: Value;
  /** The full name. */
  readonly name: string;
  readonly label: string;
  readonly values: Values;
  /** Aborted once the result is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A message fails the rule; anything else passes. */
export type RuleResult = string | undefined | null | false | void;
export type CustomRule = (field: RuleField, argument: string) => RuleResult | PromiseLike<RuleResult>;
export type Filter = (text: string) => string;
// A method's parameters are bivariant, which lets a function declare the types that it expects.
export type ExpressionFunction = { call(...values: Value[]): Value | undefined }['call'];

interface Registry {
  defaults: Map<string, Attributes>;
  rules: Map<string, CustomRule>;
  filters: Map<string, Filter>;
  functions: Map<string, ExpressionFunction>;
  fields: Map<string, FieldType>;
  messages: Map<string, Partial<Messages>>;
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
