import { own } from '../../core/values/values.js';
import { attributeOf, type HtmlElement } from '../../server/markup/html-tree.js';
import type { AttributeValues } from '../../views/look.js';
import { printAttributes } from './print.js';

type Edit = [start: number, end: number, text: string];

/** Where an element's content starts and ends. One with no end tag ends with its content. */
export function contentOf({ sourceCodeLocation: place }: HtmlElement): [start: number, end: number] {
  return [place!.startTag!.endOffset, place!.endTag?.startOffset ?? place!.endOffset];
}

/** Changes to the text of a page. All else stays as its author wrote it. */
export class Patch {
  readonly #edits: Edit[] = [];
  readonly #attributes = new Map<HtmlElement, AttributeValues>();

  constructor(readonly source: string) {}

  replace(start: number, end: number, text: string): void {
    if (text || end > start) this.#edits.push([start, end, text]);
  }

  prepend(element: HtmlElement, html: string): void {
    const [start] = contentOf(element);
    this.replace(start, start, html);
  }

  append(element: HtmlElement, html: string): void {
    const [, end] = contentOf(element);
    this.replace(end, end, html);
  }

  /** As it will be written. */
  attribute(element: HtmlElement, name: string): string | undefined {
    const value = this.#attributes.get(element)?.[name];
    return typeof value === 'string' ? value : attributeOf(element, name);
  }

  set(element: HtmlElement, values: AttributeValues): void {
    const earlier = this.#attributes.get(element);
    this.#attributes.set(element, earlier ? { ...earlier, ...values } : values);
  }

  /** The changed text of each of these stretches, one after the other. */
  print(ranges: [start: number, end: number][] = [[0, this.source.length]]): string {
    const edits = [...this.#edits];
    for (const [{ sourceCodeLocation: place, tagName }, values] of this.#attributes) {
      // The parser makes up elements such as <tbody>.
      if (!place?.startTag) continue;
      const afterName = place.startOffset + 1 + tagName.length;
      edits.push([afterName, afterName, printAttributes(values)]);
      for (const name in values) {
        const old = place.attrs && own(place.attrs, name);
        if (old) edits.push([old.startOffset, old.endOffset, '']);
      }
    }
    edits.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

    let html = '';
    for (const [first, last] of ranges) {
      let done = first;
      for (const [start, end, text] of edits) {
        if (start < done || end > last) continue;
        html += this.source.slice(done, start) + text;
        done = end;
      }
      html += this.source.slice(done, last);
    }
    return html;
  }
}
