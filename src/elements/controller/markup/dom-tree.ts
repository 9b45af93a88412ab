import { GENERATED, type Tree } from '../../../core/markup/definition.js';
import { startingValue } from '../../controls/authors-controls.js';
import { isGenerated } from '../../dom/generated.js';
import { readAttributes } from '../../dom/properties.js';
import { originalText } from '../../dom/translation.js';

/** The author's child nodes. Frameworks put a template's children on the element, and the parser in its content. */
export function authorsNodes(element: Element): ChildNode[] {
  const nodes = [...element.childNodes].filter((node) => !isGenerated(node));
  return element instanceof HTMLTemplateElement ? [...element.content.childNodes, ...nodes] : nodes;
}

export const domTree: Tree<Element> = {
  tag: (element) => element.localName,
  children: (element) =>
    element.localName === 'template'
      ? authorsNodes(element).filter((node) => node instanceof Element)
      : element.firstElementChild
        ? element.querySelectorAll(`:scope > :not([${GENERATED}])`)
        : [],
  attributes(element) {
    const attributes = readAttributes(element);
    if (element.localName === 'hf-field') attributes.value ??= startingValue(element);
    // React sets this as a property only.
    if (element instanceof HTMLOptionElement && element.selected) attributes.selected ??= true;
    return attributes;
  },
  text: originalText,
};
