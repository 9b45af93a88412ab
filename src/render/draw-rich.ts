import { ID_ATTRIBUTES } from '../core/markup/ids.js';
import { attributeOf, descendants, htmlTree, type HtmlElement } from '../server/markup/html-tree.js';
import type { AttributeValues } from '../views/look.js';
import { escape, printAttributes, Raw } from './print.js';

const VOID = /^(area|br|col|embed|hr|img|source|track|wbr)$/;
const LEFT_OUT = /^(hf-|(script|style|template|input|select|textarea)$)/;

/** The attributes that a copy has in place of the element's: its id, and what points at one of `ids`, with a suffix. */
export function suffixed(element: HtmlElement, ids: Set<string>, suffix: string): AttributeValues {
  const changed = element.attrs.flatMap(({ name, value }): [string, string][] => {
    const words = ID_ATTRIBUTES.includes(name) ? value.split(/\s+/) : [];
    return words.some((word) => ids.has(word))
      ? [[name, words.map((word) => (ids.has(word) ? word + suffix : word)).join(' ')]]
      : [];
  });
  return Object.fromEntries(changed);
}

export const idsOf = (elements: HtmlElement[]): Set<string> =>
  new Set(elements.flatMap((element) => attributeOf(element, 'id') || []).flatMap((id) => [id, `#${id}`]));

/** A copy of the HTML of a slot or option, with the answers in it as text. */
export function drawRich(source: HtmlElement, suffix: string, fill: (words: string) => string): Raw {
  const ids = idsOf([source, ...descendants(source)]);
  const inner = (element: HtmlElement): string =>
    htmlTree
      .nodes(element)
      .map((node) => (typeof node === 'string' ? escape(fill(node)) : LEFT_OUT.test(node.tagName) ? '' : outer(node)))
      .join('');

  function outer(element: HtmlElement): string {
    const { tagName, attrs } = element;
    const attributes = Object.fromEntries(attrs.map(({ name, value }) => [name, value]));
    const start = `<${tagName}${printAttributes({ ...attributes, ...suffixed(element, ids, suffix), slot: null })}>`;
    return VOID.test(tagName) ? start : `${start}${inner(element)}</${tagName}>`;
  }

  return new Raw(
    /^(option|template|script|style)$/.test(source.tagName) ? `<span>${inner(source)}</span>` : outer(source),
  );
}
