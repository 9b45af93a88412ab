import { readText } from '../../markup/attributes.js';
import type { Rich, Tree } from '../../markup/definition.js';
import { optionText } from '../../values/text.js';
import { isAnswered } from '../../values/values.js';

const UNSEEN = /^(script|style|template)$/;
const BLOCK = /^(p|div|li|br|h\d|t[dh]|d[td]|summary|details|[ou]l)$/;

export function readRich<Source>(tree: Tree<Source>, source: Source): Rich<Source> {
  let control: string | undefined;
  const wordsIn = (element: Source): string =>
    tree
      .nodes(element)
      .map((node) => {
        if (typeof node === 'string') return node;
        const tag = tree.tag(node);
        if (/^(hf-|input$|select$|textarea$)/.test(tag)) control ??= tag;
        if (tag === 'img') return readText(tree.attributes(node).alt);
        return UNSEEN.test(tag) ? '' : BLOCK.test(tag) ? ` ${wordsIn(node)} ` : wordsIn(node);
      })
      .join('');
  const words = optionText(wordsIn(source));
  return { source, words, control };
}

/** A wrapper around fields is none. An empty element may be a picture, or where a script puts a captcha. */
export function hasContent<Source>(tree: Tree<Source>, element: Source): boolean {
  return tree.nodes(element).some((node) => {
    if (typeof node === 'string') return isAnswered(node);
    const tag = tree.tag(node);
    const { slot, type } = tree.attributes(node);
    if (/^(hf-|option$|optgroup$)/.test(tag) || UNSEEN.test(tag) || isSlot(slot) || type === 'hidden') return false;
    return tree.nodes(node).some((inner) => typeof inner !== 'string' || isAnswered(inner))
      ? hasContent(tree, node)
      : !/^(p|br)$/.test(tag);
  });
}

export const isSlot = (slot: unknown): slot is string => slot === 'label' || slot === 'hint';
