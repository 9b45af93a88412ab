import { ID_ATTRIBUTES, withSuffix } from '../../core/markup/ids.js';
import { attributeOf, type HtmlElement } from '../../server/markup/html-tree.js';
import type { AttributeValues } from '../../views/look.js';

export const idsOf = (elements: HtmlElement[]): Set<string> =>
  new Set(elements.flatMap((element) => attributeOf(element, 'id') || []));

/** The attributes that a copy has in place of the element's: its id, and what points at one of `ids`, with a suffix. */
export function suffixed(element: HtmlElement, ids: Set<string>, suffix: string): AttributeValues {
  const changed = element.attrs.flatMap(({ name, value }): [string, string][] => {
    const text = ID_ATTRIBUTES.includes(name) && withSuffix(value, ids, suffix);
    return text ? [[name, text]] : [];
  });
  return Object.fromEntries(changed);
}
