import { GENERATED } from '../../core/markup/definition.js';

// A copy of a generated node has the mark but is not in here.
const generatedHere = new WeakSet<Node>();
// From a random start, since a restored snapshot may hold ids that an earlier load of the page gave out.
let lastId = Math.floor(Math.random() * 1e9);

export const newId = (): string => `hf-${(++lastId).toString(36)}`;

export function generate(tag: string): HTMLElement {
  const element = document.createElement(tag);
  element.setAttribute(GENERATED, '');
  generatedHere.add(element);
  return element;
}

export const isGenerated = (node: Node): boolean => node instanceof Element && node.hasAttribute(GENERATED);

/** Generated children that came with a clone or a snapshot. */
export function staleChildren(element: Element): Element[] {
  return element.firstElementChild
    ? [...element.children].filter((child) => isGenerated(child) && !generatedHere.has(child))
    : [];
}

/** Writes only a real change, since each write wakes the observers. `null`, `undefined` and `false` remove. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  const text = value === true ? '' : value === false || value == null ? null : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** The host of the shadow root that a node is in. */
export const hostOf = (node: Node): Element | undefined => {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? root.host : undefined;
};

export function languageOf(element: Element): string {
  const host = (): string | undefined => {
    const outer = hostOf(element);
    return outer && languageOf(outer);
  };
  return (element.closest('[lang]')?.getAttribute('lang') ?? host()) || 'en';
}

/** While a page loads: the parser is past an element's end tag once anything follows it. */
export function isParsed(node: Node | null): boolean {
  return node !== null && (node.nextSibling !== null || node instanceof ShadowRoot || isParsed(node.parentNode));
}

export function hasFocus(element: Element): boolean {
  return element.contains((element.getRootNode() as Document).activeElement ?? null);
}

/** Focuses what is no control, such as a heading, without making it a tab stop. */
export function focusText(element: HTMLElement): void {
  if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus();
}
