import { ID_ATTRIBUTES, withSuffix } from '../../core/markup/ids.js';
import { setAttribute } from '../../views/directives/attributes.js';

/** For the elements of a copy: gives a way to add a suffix to their ids, and to what points at those. */
export function idsIn(elements: Element[]): (suffix: string) => void {
  const ids = new Set(elements.flatMap(({ id }) => id || []));
  const uses: [element: Element, attribute: string, text: string][] = [];
  for (const element of ids.size > 0 ? elements : []) {
    for (const name of ID_ATTRIBUTES) {
      const text = element.getAttribute(name);
      if (text && withSuffix(text, ids, '')) uses.push([element, name, text]);
    }
  }
  return (suffix) => {
    for (const [element, name, text] of uses) setAttribute(element, name, withSuffix(text, ids, suffix));
  };
}
