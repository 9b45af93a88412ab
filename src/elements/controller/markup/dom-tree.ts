import { GENERATED, type Tree } from '../../../core/markup/definition.js';
import { hooks } from '../../../core/hooks/hooks.js';
import { authorsNodes } from '../../dom/generated.js';
import { readAttributes } from '../../dom/properties.js';
import { originalText } from '../../dom/translation.js';

declare module '../../../core/hooks/hooks.js' {
  interface Hooks {
    /** What the control in an `hf-field` starts out with. */
    startingValue(field: Element): string | undefined;
    /** Whether the page has given an extra question's tag a meaning of its own. */
    isAuthorsElement(tag: string): boolean;
  }
}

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
    if (element.localName === 'hf-field') attributes.value ??= hooks.startingValue?.(element);
    // React sets this as a property only.
    if (element instanceof HTMLOptionElement && element.selected) attributes.selected ??= true;
    return attributes;
  },
  text: originalText,
  isAuthors: (tag) => hooks.isAuthorsElement?.(tag) ?? false,
  nodes: (element) =>
    authorsNodes(element).flatMap((node): Element | string | [] =>
      node instanceof Element ? node : node instanceof Text ? node.data : [],
    ),
};
