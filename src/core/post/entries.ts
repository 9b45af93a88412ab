import { postStyleOf, type PostStyle } from '../markup/post-style.js';
import type { Spec } from '../plan/spec.js';
import type { FormNode } from '../state/form-node.js';
import { removedKey } from '../state/starting-rows.js';
import { isFile, toList, toText, type Value } from '../values/values.js';
import { isChoice, keyOf } from './keys.js';

export type PostEntry = [key: string, value: string | File];

const holdsReadonly = (spec: Spec): boolean => spec.readonly || spec.children.some(holdsReadonly);

function itemsOf({ spec, problem, given, own, typedIn }: FormNode, style: PostStyle): Value[] {
  // What could not be read goes as it is, so that a server finds the same fault.
  const unreadable = (): unknown =>
    (typeof given === 'string' && spec.field!.postUnreadable?.(given, spec.attributes, typedIn)) || given;
  const items = toList((spec.field && problem ? unreadable() : own) as Value);
  if (style === 'html') return items.filter((item) => item !== false && ((item ?? '') !== '' || !isChoice(spec)));
  // With no style, even an empty list has its key, so that no default returns on the server.
  return items.length > 0 || style ? items : [''];
}

/** The visible answers, spelt in the form's `post-style`. */
export function collectPost(root: FormNode): PostEntry[] {
  const style = postStyleOf(root.spec.attributes);
  const entries: PostEntry[] = [];
  let answerCount = 0;

  function visit(node: FormNode): void {
    const { spec } = node;
    if (!node.visible || spec.disabled) return;
    const countBefore = answerCount;
    const post = (item: Value): void => {
      entries.push([keyOf(node, style), isFile(item) ? item : toText(typeof item === 'boolean' ? Number(item) : item)]);
      answerCount++;
    };
    // A server takes read-only answers from its own params, and must know which rows of those are meant.
    if (node.removed && holdsReadonly(spec)) entries.push([removedKey(node), node.removed.join()]);
    // In brackets the rows count themselves, and a count under the same key would clash with them.
    // Under `disabled-if` the rows are still counted, since their fields stand in `values`.
    if ((spec.hasValue && !node.disabled) || (spec.isRepeat && style !== 'brackets'))
      itemsOf(node, style).forEach(post);
    node.children.forEach(visit);
    if (node.number && style === 'brackets' && answerCount === countBefore) post('');
  }

  visit(root);
  return entries;
}
