import { toCamelCase } from '../../core/markup/attributes.js';
import { RULE_ATTRIBUTES } from '../../core/plan/vocabulary.js';
import type { CustomRule } from '../../core/registry/extensions.js';
import { RULES, type MessageProperties, type RuleProperties } from '../../core/rules/index.js';
import { formOf } from '../controller/form.js';
import { CURRENT_BINDING } from '../dom/internals.js';
import { asFlag, asNumber, asText, attribute } from '../dom/properties.js';
import { HfElement } from './hf-element.js';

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

for (const [name, { isFlag, isCount }] of Object.entries(RULES))
  attribute(isFlag ? asFlag : isCount ? asNumber : asText)(HfChecked.prototype, toCamelCase(name));
for (const name of [...RULE_ATTRIBUTES, 'type', 'exclusive'])
  attribute()(HfChecked.prototype, toCamelCase(`${name}-message`));
