import { compileCondition } from '../expressions/compile.js';
import { readRecord } from '../markup/attributes.js';
import type { Definition } from '../markup/definition.js';
import type { Mistake } from '../markup/mistakes.js';
import { hooks } from '../hooks/hooks.js';
import type { Use } from './names/linker.js';
import { planElements, planPostedKeys } from './names/name-elements.js';
import { Planner, planSteps } from './planner.js';
import { Scope, Spec } from './spec.js';
import { planField, planFilters } from './steps/field.js';
import { planOrder } from './steps/order.js';
import { planRules } from './steps/rules.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    planRepeat(planner: Planner, spec: Spec): void;
  }
}

/** A form, ready to be filled in any number of times. */
export interface Plan {
  root: Spec;
  /** Every spec, each after all that it depends on. */
  order: Spec[];
  /** Fields by their `submit-as` key. */
  postedKeys: Map<string, Spec>;
  params: Record<string, unknown>;
  mistakes: Mistake[];
  uses: Use[];
  marks: Set<string>;
}

/** Never throws over the markup: a faulty attribute is listed in `mistakes` and left out. */
export function planForm(definition: Definition, params?: Record<string, unknown>): Plan {
  const root = new Spec(definition, new Scope());
  const planner = new Planner(root);
  planner.params = { ...planner.attempt(root, 'params', readRecord), ...params };

  const all = [root];
  planElements(planner, root, all);
  const postedKeys = planPostedKeys(planner, all);
  for (const spec of all) {
    const { swallowed } = spec.definition;
    if (swallowed)
      planner.report(
        spec,
        undefined,
        `not closed before <${swallowed}>: ${
          spec.isContainer
            ? 'an end tag is missing, perhaps </p>'
            : `"/>" does not close it, so write </hf-${spec.definition.type}>`
        }`,
      );
    if (spec !== root) spec.dependency = planner.link('inputs', spec, 'dependency', compileCondition);
    spec.disabledIf = planner.link(
      'inputs',
      spec,
      'disabled-if',
      compileCondition,
      spec.setting('disabled-if') ?? null,
    );
    if (spec.field) planField(planner, spec, spec.field);
    if (spec.isRepeat) hooks.planRepeat!(planner, spec);
    planFilters(planner, spec);
    planRules(planner, spec);
    for (const { planElement } of planSteps) planElement?.(planner, spec);
  }
  for (const { checkPlan } of planSteps) checkPlan?.(planner);
  const { mistakes, uses, marks } = planner;
  return { root, order: planOrder(planner, all), postedKeys, params: planner.params, mistakes, uses, marks };
}
