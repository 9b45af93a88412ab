import { MENTION } from '../display/display.js';
import { compileExpression } from '../expressions/compile.js';
import { readCount, readFlag, readRecord, readText } from '../markup/attributes.js';
import type { Definition } from '../markup/definition.js';
import { refuse, refuseUnknown, type Mistake } from '../markup/mistakes.js';
import { POST_STYLES, postStyleOf } from '../markup/post-style.js';
import { parseUrl } from '../values/addresses.js';
import type { Inspector } from './linker.js';
import { compileCondition, planField, planFilters } from './plan-field.js';
import { planElements, planPostedKeys } from './plan-names.js';
import { planOrder } from './plan-order.js';
import { planRules } from './plan-rules.js';
import { Planner } from './planner.js';
import { Scope, Spec } from './spec.js';

/** A form, ready to be filled in any number of times. */
export interface Plan {
  root: Spec;
  /** Every spec, each after all that it depends on. */
  order: Spec[];
  /** Fields by their `submit-as` key. */
  postedKeys: Map<string, Spec>;
  params: Record<string, unknown>;
  mistakes: Mistake[];
}

/** Never throws over the markup: a faulty attribute is listed in `mistakes` and left out. */
export function planForm(definition: Definition, params?: Record<string, unknown>, inspect?: Inspector): Plan {
  const root = new Spec(definition, new Scope());
  const planner = new Planner(root, inspect);
  planner.params = { ...planner.attempt(root, 'params', readRecord), ...params };

  checkSending(planner, root);

  const all = [root];
  planElements(planner, root, all);
  const postedKeys = planPostedKeys(planner, all);
  for (const spec of all) {
    const { swallowed } = spec.definition;
    if (swallowed) {
      const likely = spec.isContainer
        ? 'an end tag is missing, perhaps </p>'
        : `"/>" does not close it, so write </hf-${spec.type}>`;
      planner.report(spec, undefined, `not closed before <${swallowed}>: ${likely}`);
    }
    if (spec !== root) spec.dependency = planner.link('inputs', spec, 'dependency', compileCondition);
    if (spec.field) planField(planner, spec, spec.field);
    if (spec.isRepeat) planRepeat(planner, spec);
    planFilters(planner, spec);
    planRules(planner, spec);
    planMentions(planner, spec);
  }
  return { root, order: planOrder(planner, all), postedKeys, params: planner.params, mistakes: planner.mistakes };
}

function checkSending(planner: Planner, root: Spec): void {
  const { attributes } = root;
  const { action, persist, name } = attributes;
  if (!/^https?:$/.test(parseUrl(readText(action))?.protocol ?? 'https:')) {
    planner.report(root, 'action', 'only an http or https address will do');
  }
  planner.attempt(root, 'post-style', (style) => {
    if (!postStyleOf(root.attributes)) refuseUnknown('style', readText(style), POST_STYLES);
  });
  if (!readFlag(attributes.ajax) && !/^(get|post|dialog|)$/i.test(readText(attributes.method)))
    planner.warn(root, 'method', 'without ajax a browser can only get or post, so this is sent as a post');
  if (!readFlag(persist)) return;
  if (persist !== 'local' && persist !== 'session') planner.report(root, 'persist', 'must be "local" or "session"');
  else if (!name) planner.report(root, 'persist', 'the form needs a name to keep its draft under');
}

function planRepeat(planner: Planner, spec: Spec): void {
  spec.expression = planner.link('inputs', spec, 'count', (source, linker) => compileExpression(source, linker).read);
  const most = (spec.maxRows = planner.attempt(spec, 'max', readCount) ?? 100);
  const readLeast = (value: unknown): number =>
    readCount(value) > most ? refuse(`${readText(value)} is above max, which is ${most}`) : readCount(value);
  // A count of 0 means no rows, unless `min` is written out.
  spec.minRows = planner.attempt(spec, 'min', readLeast) ?? Math.min(most, spec.expression ? 0 : 1);
}

function planMentions(planner: Planner, spec: Spec): void {
  for (const attribute of ['label', 'hint', 'heading']) {
    const text = spec.attributes[attribute];
    if (typeof text !== 'string' || !text.includes('{')) continue;
    for (const [, name = ''] of text.matchAll(MENTION)) {
      const operand = planner.link('watchers', spec, attribute, (_text, linker) => linker.name(name));
      if (operand) (spec.mentions ??= new Map()).set(name, operand);
      // The braces may be meant as they stand.
      else planner.mistakes.at(-1)!.warning = true;
    }
  }
}
