import { authorsNodes } from './generated.js';
import { idsIn } from './ids.js';
import { withDescendants } from './tree.js';

/** A copy of the HTML of a slot or option, since the author's own nodes are never moved. */
export interface RichCopy {
  /** The source as it was copied. */
  html: string;
  element: Element;
  /** The texts that hold a `{name}`, each with its words as they were written. */
  texts: [node: ChildNode, words: string, shown?: string][];
}

/** `suffix` keeps its ids apart from the source's. */
export function copyRich(source: Element, suffix: string): RichCopy {
  const isWrapper = /^(option|template|script|style)$/.test(source.localName);
  const element = isWrapper ? document.createElement('span') : document.importNode(source);
  element.append(...authorsNodes(source).map((node) => document.importNode(node, true)));
  element.removeAttribute('slot');
  const nodes = withDescendants([element]);
  const elements = nodes.filter((node) => node instanceof Element);
  // A control in a label is a mistake, and an answer must never be written into a script or a style.
  for (const each of elements) if (/^(hf-|(script|style|input|select|textarea)$)/.test(each.localName)) each.remove();
  idsIn(elements)(suffix);
  const texts = nodes.filter((node) => node instanceof Text).filter(({ data }) => data.includes('{'));
  return { html: source.outerHTML, element, texts: texts.map((node) => [node, node.data]) };
}

/** Writes the answers into a copy, as text. False if it must be copied anew, as after a translator has swapped its texts. */
export function fillRich(
  { html, element, texts }: RichCopy,
  source: Element,
  fill: (words: string) => string,
): boolean {
  return (
    html === source.outerHTML &&
    texts.every((entry) => {
      const [node, words, shown] = entry;
      if (shown === (entry[2] = fill(words))) return true;
      node.nodeValue = entry[2];
      return !shown || element.contains(node);
    })
  );
}
