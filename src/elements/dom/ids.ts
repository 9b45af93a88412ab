import { ID_ATTRIBUTES } from '../../core/markup/ids.js';
import { setAttribute } from '../../views/directives/attributes.js';

/** For the elements of a copy: gives a way to add a suffix to their ids, and to what points at those. */
export function idsIn(elements: Element[]): (suffix: string) => void {
  const ids = new Set(elements.flatMap(({ id }) => (id ? [id, `#${id}`] : [])));
  const uses: [element: Element, attribute: string, words: string[]][] = [];
  for (const element of ids.size > 0 ? elements : []) {
    for (const name of ID_ATTRIBUTES) {
      const words = element.getAttribute(name)?.split(/\s+/);
      if (words?.some((word) => ids.has(word))) uses.push([element, name, words]);
    }
  }
  return (suffix) => {
    for (const [element, name, words] of uses)
      setAttribute(element, name, words.map((word) => (ids.has(word) ? word + suffix : word)).join(' '));
  };
}
