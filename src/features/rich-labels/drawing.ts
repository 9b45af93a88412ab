import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { idsOf, suffixed } from '../../render/html/copied-ids.js';
import { escape, printAttributes, Raw } from '../../render/html/print.js';
import { descendants, htmlTree, type HtmlElement } from '../../server/markup/html-tree.js';

const VOID = /^(area|br|col|embed|hr|img|source|track|wbr)$/;
const LEFT_OUT = /^(hf-|(script|style|template|input|select|textarea)$)/;

/** A copy of the HTML of a slot or option, with the answers in it as text. */
function drawRich(source: HtmlElement, suffix: string, fill: (words: string) => string): Raw {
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

export const drawing: DrawingPart = { hooks: { drawRich } };
