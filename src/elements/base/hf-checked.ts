import { toCamelCase } from '../../core/markup/attributes.js';
import { ruleAttributes } from '../../core/plan/vocabulary.js';
import type { CustomRule } from '../../core/registry/extensions.js';
import { hooks } from '../../core/hooks/hooks.js';
import { RULES, type MessageProperties, type RuleProperties } from '../../core/rules/index.js';
import { formOf } from '../controller/form.js';
import { CURRENT_BINDING } from '../dom/internals.js';
import { asFlag, asNumber, asText, attribute } from '../dom/properties.js';
import { HfElement } from './hf-element.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    /** Those of every feature, loaded or not. */
    allRuleAttributes(): string[];
  }
}

export interface HfChecked extends RuleProperties<'checked'>, MessageProperties {}

/**
 * An element that can be in error: a field, or anything that holds fields.
 *
 * @fires {CustomEvent<{name: string, rule: string, message: string}>} hf-invalid - An error came on show.
 * @fires {CustomEvent<{name: string}>} hf-valid - The error on show went.
 */
export class HfChecked extends HfElement {
  /** The names of rules from `defineRule`. The property also takes a function, which only the browser runs. */
  @attribute() validation!: string | CustomRule;

  /** The message on show, or null. */
  get error(): string | null {
    const binding = this[CURRENT_BINDING];
    return (binding && formOf(binding).checks.errorOf(binding.node)) ?? null;
  }
}

/** A rule whose feature is not loaded has its property too, so that a script which sets it is told of the lack. */
export function addRuleProperties(): void {
  const rules = [...ruleAttributes(), ...(hooks.allRuleAttributes?.() ?? [])];
  for (const name of rules) {
    const { isFlag, isCount } = RULES[name] ?? {};
    attribute(isFlag ? asFlag : isCount ? asNumber : asText)(HfChecked.prototype, toCamelCase(name));
  }
  for (const name of [...rules, 'type', 'exclusive']) attribute()(HfChecked.prototype, toCamelCase(`${name}-message`));
}
