import { GENERATED, type Tree } from '../../../core/markup/definition.js';
import { startingValue } from '../../controls/authors-controls.js';
import { isAuthorsElement } from '../../dom/extras.js';
import { authorsNodes } from '../../dom/generated.js';
import { readAttributes } from '../../dom/properties.js';
import { originalText } from '../../dom/translation.js';

export const domTree: Tree<Element> = {
  tag: (element) => element.localName,
  parent: (element) => element.parentElement,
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
  isAuthors: isAuthorsElement,
  nodes: (element) =>
    authorsNodes(element).flatMap((node): Element | string | [] =>
      node instanceof Element ? node : node instanceof Text ? node.data : [],
    ),
};
