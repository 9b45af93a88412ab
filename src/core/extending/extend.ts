import type { Attributes } from '../markup/definition.js';
import type { CustomRule, ExpressionFunction, FieldType, Filter } from '../registry/extensions.js';
import { guarded } from '../registry/guarded.js';
import { register, registry } from '../registry/registry.js';
import type { Value } from '../values/values.js';

export { defineMessages } from '../messages/define-messages.js';
export type { Messages } from '../messages/en.js';
export type { CustomRule, FieldType, RuleField } from '../registry/extensions.js';
export type { ElementJson, FormJson, PageJson } from '../state/to-json.js';
export type { Value, Values } from '../values/values.js';

const withoutPrefix = (tag: string): string => tag.replace(/^hf-/, '');

function registerFunction<T>(table: Map<string, T>, name: string, entry: T): void {
  if (typeof entry !== 'function') throw new TypeError(`HungryForm: "${name}" must be defined as a function`);
  register(table, name, entry);
}

/** Sets default attributes by element type. An element's own win, and `null` takes a default back. */
export function configure(defaults: Record<string, Attributes>): void {
  for (const [tag, attributes] of Object.entries(defaults)) {
    const type = withoutPrefix(tag);
    register(registry.defaults, type, { ...registry.defaults.get(type), ...attributes });
  }
}

/** Makes the attribute `name` a rule, which `validation="name"` names too. */
export function defineRule(name: string, rule: CustomRule): void {
  registerFunction(registry.rules, name, rule);
}

/** Adds a name for `filters`. It runs in the browser and again on the server, so a second run must change nothing. */
export function defineFilter(name: string, filter: Filter): void {
  registerFunction(registry.filters, name, filter);
}

/** Adds a function to expressions. It is called again only when an argument changes. */
export function defineFunction(name: string, implementation: ExpressionFunction): void {
  registerFunction(registry.functions, name, implementation);
}

/** Describes the field `<hf-name>` to both the browser and the server. */
export function defineField(name: string, type: FieldType): void {
  const parse = (text: string, attributes: Attributes): Value | undefined => {
    const value = guarded(() => type.parse?.(text, attributes));
    return Number.isNaN(value) ? undefined : value;
  };
  register(registry.fields, withoutPrefix(name), { ...type, parse: type.parse && parse });
}
