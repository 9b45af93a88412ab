import { fillInAnswers } from '../display/words.js';
import { translate } from '../messages/translate.js';
import type { Issue } from '../subject/issue.js';
import { isAnswered } from '../values/values.js';
import type { FormNode } from './form-node.js';

/** As in HTML, what a person cannot change is not held against them. */
export function isChecked({ visible, disabled, spec }: FormNode): boolean {
  return visible && !disabled && (spec.field ? spec.isOutput || (spec.hasValue && !spec.readonly) : true);
}

/** The first of the library's own rules that fails. */
export function findIssue(node: FormNode): Issue | undefined {
  if (node.problem) return node.problem;
  const { value, spec } = node;
  if (spec.checks.length === 0) return undefined;
  const answered = isAnswered(value);
  for (const check of spec.checks) if ((answered || check.always) && !check.holds(value, node)) return check;
  return undefined;
}

export function isRequired(node: FormNode): boolean {
  return node.spec.checks.some((check) => check.rule === 'required' && !check.holds(null, node));
}

export type Outcome = Issue | undefined;

export function describeIssue({ rule, message, placeholders, text }: Issue, lang: string, node: FormNode): string {
  const { attributes, customChecks } = node.spec;
  const isCustom = customChecks.some((check) => check.rule === rule);
  const fallback = isCustom
    ? attributes['validation-message']
    : rule === 'required'
      ? attributes['required-if-message']
      : undefined;
  const replacement = message === 'unchecked' ? undefined : (attributes[`${rule}-message`] ?? fallback);
  const filling = placeholders?.(lang, node) ?? {};
  return replacement ? fillInAnswers(node, replacement, lang, filling) : (text ?? translate(message, lang, filling));
}
