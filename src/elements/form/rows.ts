import type { Spec } from '../../core/plan/spec.js';
import type { FormNode } from '../../core/state/form-node.js';
import { generate, setAttribute } from '../base/dom.js';
import { copyProperties } from '../base/properties.js';
import { authorsNodes } from './dom-tree.js';

export const ROW_SLOT = 'hf-rows';

const ID_ATTRIBUTES = [
  'id',
  'for',
  'list',
  'headers',
  'href',
  'aria-labelledby',
  'aria-describedby',
  'aria-controls',
  'aria-details',
  'popovertarget',
];

/** Whether a person adds and removes the rows. */
export const canResize = ({ expression, disabled, readonly }: Spec): boolean => !expression && !disabled && !readonly;

const withDescendants = (nodes: Node[]): Element[] =>
  nodes.flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll('*')] : []));

/** What the rows of a repeat are copied from. */
export class Blueprint {
  readonly nodes: Node[];
  readonly elements: Element[];
  /** Differs whenever the markup does. */
  readonly markup: string;

  constructor(repeat: Element) {
    this.nodes = authorsNodes(repeat).flatMap((node) =>
      node instanceof HTMLTemplateElement ? authorsNodes(node) : node,
    );
    this.elements = withDescendants(this.nodes);
    this.markup = this.nodes.map((node) => (node instanceof Element ? node.outerHTML : node.textContent)).join('');
  }
}

/** The elements of one row. */
export class RowCopy {
  readonly element = Object.assign(generate('hf-row'), { slot: ROW_SLOT });
  readonly #markup: string;
  readonly #elements: Element[];
  readonly #idUses: [element: Element, attribute: string, words: string[]][] = [];
  readonly #ids = new Set<string>();
  #copies = new Map<unknown, Element>();

  constructor(blueprint: Blueprint) {
    this.#markup = blueprint.markup;
    const nodes = blueprint.nodes.map((node) => document.importNode(node, true));
    this.#elements = withDescendants(nodes);
    this.element.append(...nodes);
    for (const { id } of this.#elements) if (id) this.#ids.add(id).add(`#${id}`);
    for (const element of this.#ids.size > 0 ? this.#elements : []) {
      for (const name of ID_ATTRIBUTES) {
        const words = element.getAttribute(name)?.split(/\s+/);
        if (words?.some((word) => this.#ids.has(word))) this.#idUses.push([element, name, words]);
      }
    }
    this.follow(blueprint);
  }

  /** Matches the copies up with the blueprint's elements. False if its markup has changed, so that the row must be copied anew. */
  follow(blueprint: Blueprint): boolean {
    if (blueprint.markup !== this.#markup) return false;
    this.#copies = new Map(blueprint.elements.map((source, index) => [source, this.#elements[index]!]));
    for (const [source, copy] of this.#copies) copyProperties(source as Element, copy);
    return true;
  }

  copyOf(source: unknown): HTMLElement {
    return this.#copies.get(source) as HTMLElement;
  }

  /** Gives the ids, and what points at them, the row's numbers: `city` becomes `city-2`. */
  number(row: FormNode): void {
    let suffix = '';
    for (let node = row; node.parent; node = node.parent.row) suffix = `-${node.number}${suffix}`;
    for (const [element, name, words] of this.#idUses) {
      setAttribute(element, name, words.map((word) => (this.#ids.has(word) ? word + suffix : word)).join(' '));
    }
  }
}
