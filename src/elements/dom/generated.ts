import { GENERATED } from '../../core/markup/definition.js';
import { HAND_OVER, SERVED } from '../../core/post/hand-over.js';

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

/** What a server told the script, as JSON, for as long as that server's drawing of the form stands. */
export const handOverIn = (host: Element): string | null | undefined =>
  host.querySelector(`:scope > [${HAND_OVER}]`)?.getAttribute(HAND_OVER);

/** For an element that is a clone or a snapshot of a drawn one: the id of the last thing that the original drew. */
export const copyOf = new WeakMap<Element, string>();

/** Takes out the generated children that came with a clone or a snapshot. What a server drew stays until the form takes over. */
export function dropStaleChildren(element: Element): void {
  if (!element.firstElementChild) return;
  for (const child of [...element.children]) {
    if (!isGenerated(child) || generatedHere.has(child) || child.getAttribute(GENERATED) === SERVED) continue;
    copyOf.set(element, child.id);
    child.remove();
  }
}

/** The author's child nodes. Frameworks put a template's children on the element, and the parser in its content. */
export function authorsNodes(element: Element): ChildNode[] {
  const nodes = [...element.childNodes].filter((node) => !isGenerated(node));
  return element instanceof HTMLTemplateElement ? [...element.content.childNodes, ...nodes] : nodes;
}
