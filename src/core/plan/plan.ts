import { compileCondition, compileExpression } from '../expressions/compile.js';
import { readCount, readRecord, readText } from '../markup/attributes.js';
import type { Definition } from '../markup/definition.js';
import { refuse, type Mistake } from '../markup/mistakes.js';
import { checkKinds } from './kinds.js';
import type { Use } from './names/linker.js';
import { planElements, planPostedKeys } from './names/name-elements.js';
import { checkFormSettings } from './plan-form-settings.js';
import { Planner } from './planner.js';
import { Scope, Spec } from './spec.js';
import { planField, planFilters } from './steps/field.js';
import { planOrder } from './steps/order.js';
import { planRules } from './steps/rules.js';
import { planWords } from './steps/words.js';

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
    if (swallowed) {
      const likely = spec.isContainer
        ? 'an end tag is missing, perhaps </p>'
        : `"/>" does not close it, so write </hf-${spec.definition.type}>`;
      planner.report(spec, undefined, `not closed before <${swallowed}>: ${likely}`);
    }
    if (spec !== root) spec.dependency = planner.link('inputs', spec, 'dependency', compileCondition);
    spec.disabledIf = planner.link(
      'inputs',
      spec,
      'disabled-if',
      compileCondition,
      spec.setting('disabled-if') ?? null,
    );
    if (spec.field) planField(planner, spec, spec.field);
    if (spec.isRepeat) planRepeat(planner, spec);
    planFilters(planner, spec);
    planRules(planner, spec);
    planWords(planner, spec);
  }
  checkFormSettings(planner);
  checkKinds(planner);
  const { mistakes, uses } = planner;
  return { root, order: planOrder(planner, all), postedKeys, params: planner.params, mistakes, uses };
}

function planRepeat(planner: Planner, spec: Spec): void {
  spec.expression = planner.link('inputs', spec, 'count', (source, linker) => compileExpression(source, linker).read);
  const most = (spec.maxRows = planner.attempt(spec, 'max', readCount) ?? 100);
  const readLeast = (value: unknown): number =>
    readCount(value) > most ? refuse(`${readText(value)} is above max, which is ${most}`) : readCount(value);
  // A count of 0 means no rows, unless `min` is written out.
  spec.minRows = planner.attempt(spec, 'min', readLeast) ?? Math.min(most, spec.expression ? 0 : 1);
}
