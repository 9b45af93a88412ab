import type { HfElement } from '../../elements/base/hf-element.js';
import { authorsNodes } from '../../elements/dom/generated.js';
import { idsIn } from '../../elements/dom/ids.js';
import { OWN_ID } from '../../elements/dom/internals.js';
import { withDescendants } from '../../elements/dom/tree.js';
import type { ElementPart } from '../../elements/register.js';

/** A copy of the HTML of a slot or option, since the author's own nodes are never moved. */
interface RichCopy {
  /** The source as it was copied. */
  html: string;
  element: Element;
  /** The texts that hold a `{name}`, each with its words as they were written. */
  texts: [node: ChildNode, words: string, shown?: string][];
}

/** `suffix` keeps its ids apart from the source's. */
function copyRich(source: Element, suffix: string): RichCopy {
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
function fillRich({ html, element, texts }: RichCopy, source: Element, fill: (words: string) => string): boolean {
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

const copies = new WeakMap<Element, WeakMap<Element, RichCopy>>();

/** The same copy each time, so that an open `<details>` and the focus stay. */
function richCopy(holder: HfElement, source: Element, fill: (words: string) => string): Element {
  const own = copies.get(holder) ?? new WeakMap<Element, RichCopy>();
  let copy = own.get(source);
  if (!copy || !fillRich(copy, source, fill)) {
    copies.set(holder, own.set(source, (copy = copyRich(source, `-${holder[OWN_ID]}`))));
    fillRich(copy, source, fill);
  }
  return copy.element;
}

export const element: ElementPart = { hooks: { richCopy } };
