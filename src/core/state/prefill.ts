import { readWords } from '../markup/attributes.js';
import { takesPrefill } from '../plan/plan-form-settings.js';
import { findIssue } from './check.js';
import type { FormNode } from './form-node.js';
import type { Resolver } from './resolver.js';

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

/** Whether its answer is an address's doing. Nobody types into a hidden field, so there that holds after a post too. */
export const holdsLinkAnswer = (node: FormNode): boolean =>
  node.isFromLink ??
  (node.spec.type === 'hidden-field' &&
    node.typedIn !== undefined &&
    readWords(node.rowAt(0).spec.setting('prefill')).includes(node.fullName));
