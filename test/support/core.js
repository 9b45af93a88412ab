import '../../src/generated/meanings.ts';
import { readDefinition } from '../../src/core/plan/read-definition.ts';
import { describeMistake } from '../../src/core/markup/mistakes.ts';
import { planForm } from '../../src/core/plan/plan.ts';
import { assign } from '../../src/core/state/assign.ts';
import { assignParams } from '../../src/core/state/starting-rows.ts';
import { DEFAULT_LIMITS } from '../../src/core/values/limits.ts';
import { describeIssue, findIssue, isChecked } from '../../src/core/state/check.ts';
import { collectValues } from '../../src/core/state/collect.ts';
import { Resolver } from '../../src/core/state/resolver.ts';

export const TODAY = '2024-06-15';

const tree = {
  tag: (element) => element.localName,
  children: (element) => (element.content ?? element).children,
  attributes: (element) => Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
  text: (element) => element.textContent,
  nodes: (element) => [...element.childNodes].map((node) => node.data ?? node),
};

export function plan(markup, params) {
  const page = new DOMParser().parseFromString(`<hf-form>${markup}</hf-form>`, 'text/html');
  return planForm(readDefinition(tree, page.querySelector('hf-form')), params);
}

export const mistakesIn = (markup, params) => plan(markup, params).mistakes.map(describeMistake);

export function resolve(formPlan, answers = {}) {
  const resolver = new Resolver(formPlan, { params: formPlan.params, limits: DEFAULT_LIMITS, today: () => TODAY });
  assignParams(resolver);
  assign(resolver, answers, { answer: (node, answer) => (node.answer = answer) });
  resolver.resolveAll();
  return resolver;
}

/** The values, failing rules and messages of markup that has no mistakes. */
export function fill(markup, answers, params) {
  const formPlan = plan(markup, params);
  // An expression that can never give a value is still worked out.
  const mistake = formPlan.mistakes.find(({ isSure }) => !isSure);
  if (mistake) throw new Error(describeMistake(mistake));
  const { root } = resolve(formPlan, answers);
  const result = { values: collectValues(root), rules: {}, messages: {} };
  root.walkVisible((node) => {
    const issue = isChecked(node) && findIssue(node);
    if (!issue) return;
    result.rules[node.fullName] = issue.rule;
    result.messages[node.fullName] = describeIssue(issue, 'en', node);
  });
  return result;
}

export const escapeAttribute = (value) => value.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
