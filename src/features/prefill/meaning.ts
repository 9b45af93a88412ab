import type { Meaning } from '../../core/extending/meaning.js';
import { readWords } from '../../core/markup/attributes.js';
import { refuseUnknown } from '../../core/markup/mistakes.js';
import { locate } from '../../core/plan/names/locate.js';
import type { Planner } from '../../core/plan/planner.js';
import type { Spec } from '../../core/plan/spec.js';
import { findIssue } from '../../core/state/check.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Resolver } from '../../core/state/resolver.js';

/** An address is anyone's to write, so it fills in only what a person could have typed, and no secret. */
const takesPrefill = ({ hasValue, isOutput, readonly, disabled, variant, field }: Spec): boolean =>
  hasValue && !isOutput && !readonly && !disabled && variant !== 'password' && !field?.holdsFiles;

/** Starts the fields that the form's `prefill` names from a query, as if it had been typed. */
export function applyPrefill(
  resolver: Resolver,
  query: URLSearchParams,
  languageOf: (node: FormNode) => string,
  settle: () => unknown,
): void {
  for (const name of readWords(resolver.plan.root.setting('prefill'))) {
    const node = resolver.find(name);
    if (!node || !query.has(name) || node.answer !== undefined || !takesPrefill(node.spec)) continue;
    const { holdsList, type } = node.spec;
    // Nobody can type a line break into one line.
    const texts = query.getAll(name).map((text) => (type === 'text-area' ? text : text.replace(/[\r\n]+/g, ' ')));
    // It was not UTF-8.
    if (texts.join().includes('\ufffd')) continue;
    // A box could not show what it cannot read, and a hidden field's error could never be mended.
    const canBeMended = node.spec.isQuestion && type !== 'checkbox-field';
    resolver.setAnswer(node, holdsList ? texts : texts[0], languageOf(node));
    node.isFromLink = true;
    settle();
    if (!canBeMended && (node.problem ?? (type === 'hidden-field' && findIssue(node))))
      resolver.setAnswer(node, undefined);
    settle();
  }
}

function checkName(planner: Planner, name: string): void {
  const { root, params } = planner;
  const field = locate(root.scope, name)?.spec;
  if (!field && !Object.hasOwn(params, name)) refuseUnknown('name', name, root.scope.named.keys());
  if (!field || !takesPrefill(field)) planner.warn(root, 'prefill', `"${name}" cannot be set from the address`);
}

export const meaning: Meaning = {
  checkPlan: (planner) =>
    planner.attemptSetting(planner.root, 'prefill', (names) =>
      readWords(names).forEach((name) => checkName(planner, name)),
    ),
};
