import { labelOf } from '../core/display/words.js';
import { postStyleOf } from '../core/markup/post-style.js';
import { translate } from '../core/messages/translate.js';
import { pageOf } from '../core/pages/order.js';
import type { Plan } from '../core/plan/plan.js';
import type { Spec } from '../core/plan/spec.js';
import { isChoice } from '../core/post/keys.js';
import type { RuleField } from '../core/registry/extensions.js';
import { assign } from '../core/state/assign.js';
import { describeIssue, findIssue, isChecked, type Outcome } from '../core/state/check.js';
import { valueOf } from '../core/state/collect.js';
import { findCustomIssue } from '../core/state/custom-rules.js';
import type { FormNode } from '../core/state/form-node.js';
import { Resolver } from '../core/state/resolver.js';
import { assignParams, dropRemovedRows, removedKey } from '../core/state/starting-rows.js';
import type { Issue } from '../core/subject/issue.js';
import type { Context, Traits } from '../core/subject/subject.js';
import { isNumbered, own, toList, type Values } from '../core/values/values.js';
import { stepBudget, textBudget } from './budgets.js';
import type { Post } from './input/entries.js';
import { Refusal } from './input/refusal.js';
import { Result, type ResultIssue } from './result.js';

/** All that one post is judged by. */
export interface Terms {
  plan: Plan;
  context: Context;
  languageOf(spec: Spec): string;
  readBrackets(post: Post): Post;
  /** Check only this page. */
  page: Spec | undefined;
  /** Whether a key that names no field is an error. */
  rejects: ((key: string) => boolean) | undefined;
  signal: AbortSignal;
}

/** An element that has failed, or that has custom rules still to meet. */
interface Suspect {
  node: FormNode;
  issue: Outcome;
}

/** The same field may be posted as `key`, as `key[]` and nested. None of them wins. */
function receive(field: FormNode, answer: unknown, terms: Terms): void {
  const { needsLanguage } = field.spec;
  if (needsLanguage && typeof answer === 'string' && needsLanguage(answer))
    field.typedIn = terms.languageOf(field.spec);
  if (field.spec.holdsList && isNumbered(answer)) answer = Object.values(answer);
  field.answer = field.answer === undefined ? answer : [...toList(field.answer), ...toList(answer)];
}

/** Drops the starting rows that the person removed, and gives the rest of the post. */
function withoutRemovedRows(resolver: Resolver, post: Post): Post {
  const rest = { ...post };
  dropRemovedRows(resolver, (repeat) => {
    delete rest[removedKey(repeat)];
    return own(post, removedKey(repeat));
  });
  return rest;
}

const isOmittedWhenEmpty = (spec: Traits): boolean => isChoice(spec) && !spec.readonly && !spec.disabled;

/** A promise only if a custom rule gave one. */
export function judge(post: Post, terms: Terms, isRespelt = false): Result | Promise<Result> {
  const { plan, page } = terms;
  const style = postStyleOf(plan.root.attributes);
  const { params, limits, today } = terms.context;
  const resolver = new Resolver(plan, {
    params,
    limits,
    today,
    spend: stepBudget(limits),
    spendOnText: textBudget(limits),
    isOmittedWhenEmpty: style && isOmittedWhenEmpty,
  });
  const unknown: string[] = [];
  const answers = assignParams(resolver) ? withoutRemovedRows(resolver, post) : post;
  assign(resolver, answers, {
    posted: true,
    namesEveryRow: style === 'brackets',
    answer: (field, answer) => receive(field, answer, terms),
    unknown: (key) => unknown.push(key),
  });
  // Most posts have no key to respell, and are spared the search for one.
  const respelt = unknown.length > 0 && !isRespelt ? terms.readBrackets(post) : post;
  if (respelt !== post) return judge(respelt, terms, true);
  resolver.resolveAll();
  if (resolver.outOfRows) throw new Refusal(resolver.outOfRows);

  const values: Values = {};
  const suspects: Suspect[] = [];
  resolver.root.walkVisible((node) => {
    const { spec } = node;
    if (spec.hasValue) values[node.fullName] = valueOf(node);
    if (!isChecked(node) || (page && pageOf(node)?.spec !== page)) return;
    const issue = findIssue(node);
    if (issue || spec.customChecks.length > 0) suspects.push({ node, issue });
  });

  // Only now, since a custom rule may read any of the values.
  const waits: Promise<unknown>[] = [];
  for (const suspect of suspects) {
    const outcome = suspect.issue ?? findCustomIssue(suspect.node, ruleField(suspect.node, values, terms));
    if (outcome instanceof Promise) waits.push(outcome.then((issue) => (suspect.issue = issue)));
    else suspect.issue = outcome;
  }

  const conclude = (): Result => {
    const lang = terms.languageOf(plan.root);
    const issues: ResultIssue[] = [];
    for (const { node, issue } of suspects) if (issue) issues.push(report(issue, node, terms));
    for (const name of unknown)
      if (terms.rejects?.(name)) issues.push({ name, rule: 'unknown', message: translate('unknown', lang) });
    // The result's `toJSON()` reads labels, and must never throw.
    resolver.context.spend = resolver.context.spendOnText = undefined;
    return new Result(values, issues, unknown, resolver.root, lang, true);
  };
  return waits.length > 0 ? Promise.all(waits).then(conclude) : conclude();
}

function ruleField(node: FormNode, values: Values, { languageOf, signal }: Terms): RuleField {
  return {
    value: valueOf(node),
    name: node.fullName,
    // Few rules read it, and it may repeat a long answer.
    get label() {
      return labelOf(node, languageOf(node.spec));
    },
    values,
    signal,
  };
}

/** The result for a body that was not read. It has no values, not even defaults. */
export function refuse({ issue }: Refusal, terms: Terms): Result {
  const resolver = new Resolver(terms.plan, terms.context);
  resolver.resolveAll();
  return new Result(
    {},
    [report(issue, resolver.root, terms)],
    [],
    resolver.root,
    terms.languageOf(terms.plan.root),
    false,
  );
}

function report(issue: Issue, node: FormNode, terms: Terms): ResultIssue {
  return { name: node.fullName, rule: issue.rule, message: describeIssue(issue, terms.languageOf(node.spec), node) };
}
