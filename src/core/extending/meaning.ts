import { FUNCTIONS, OPERATORS, type BuiltInFunction, type Operator } from '../expressions/built-ins.js';
import { EXTRAS, type Extra } from '../fields/extras.js';
import type { BuiltInType } from '../fields/field-type.js';
import { FILTERS } from '../fields/filters.js';
import { FEATURE_ELEMENTS, FIELD_TYPES } from '../fields/index.js';
import { planSteps, type PlanSteps } from '../plan/planner.js';
import type { Filter } from '../registry/extensions.js';
import { hooks, type Hooks } from '../hooks/hooks.js';
import { addRules } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';

/** What a feature adds to the meaning of markup. Every side loads it, so it knows no DOM. */
export interface Meaning extends PlanSteps {
  /** By tag, without `hf-`. */
  fields?: Record<string, BuiltInType>;
  extras?: Record<string, Extra>;
  /** Those that hold no answer. */
  elements?: string[];
  /** By property name. */
  rules?: Record<string, Rule>;
  functions?: Record<string, BuiltInFunction>;
  operators?: Record<string, Operator>;
  filters?: Record<string, Filter>;
  hooks?: Partial<Hooks>;
}

export function addMeaning(meaning: Meaning): void {
  Object.assign(FIELD_TYPES, meaning.fields);
  Object.assign(EXTRAS, meaning.extras);
  Object.assign(FUNCTIONS, meaning.functions);
  Object.assign(OPERATORS, meaning.operators);
  Object.assign(FILTERS, meaning.filters);
  Object.assign(hooks, meaning.hooks);
  FEATURE_ELEMENTS.push(...(meaning.elements ?? []));
  addRules(meaning.rules ?? {});
  if (meaning.planField ?? meaning.planElement ?? meaning.checkPlan) planSteps.push(meaning);
}
