import type { Meaning } from '../../core/extending/meaning.js';
import { pageOf } from '../../core/pages/order.js';
import { describeIssue, findIssue, isChecked } from '../../core/state/check.js';
import { visibleIn } from '../../core/state/collect.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { ServerError } from '../../core/post/server-errors.js';

/**
 * A page or group with no name reports under the name of what is around it, and a name holds one message. Where a
 * server's message is that of such an element's own rule, this gives each of them on that page its own error.
 */
function placeUnnamed(errors: ServerError[], root: FormNode, languageOf: (node: FormNode) => string): ServerError[] {
  const placed = new Set<FormNode>();
  return errors.flatMap((error) => {
    const { key, node: named = key ? undefined : root, text } = error;
    if (!named?.spec.isContainer) return error;
    const failing = visibleIn(named).flatMap((node) => {
      const issue = node.spec.isContainer && node.fullName === named.fullName && isChecked(node) && findIssue(node);
      return issue ? { key, node, text: describeIssue(issue, languageOf(node), node) } : [];
    });
    const meant = failing.find((each) => each.text === text);
    if (!meant) return error;
    const page = pageOf(meant.node) && pageOf(failing.find(({ node }) => pageOf(node))!.node);
    return failing.filter(({ node }) => pageOf(node) === page && !placed.has(node) && placed.add(node));
  });
}

export const meaning: Meaning = { hooks: { placeUnnamed } };
