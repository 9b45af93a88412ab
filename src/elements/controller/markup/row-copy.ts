import type { FormNode } from '../../../core/state/form-node.js';
import { setAttribute } from '../../../views/directives/attributes.js';
import { generate } from '../../dom/generated.js';
import { copyProperties } from '../../dom/properties.js';
import { copyOriginalText } from '../../dom/translation.js';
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

const withDescendants = (nodes: Iterable<Node>): Node[] =>
  [...nodes].flatMap((node) => [node, ...withDescendants(node.childNodes)]);

/** What the rows of a repeat are copied from, as it is at one time. */
export class Blueprint {
  readonly roots: Node[];
  readonly nodes: Node[];
  /** Of each node; none for text. */
  readonly attributes: Map<string, string>[];
  /** Differs when nodes or ids have come or gone, which a copy cannot follow. */
  readonly shape: string;

  constructor(repeat: Element) {
    this.roots = authorsNodes(repeat).flatMap((node) =>
      node instanceof HTMLTemplateElement ? authorsNodes(node) : node,
    );
    this.nodes = withDescendants(this.roots);
    this.attributes = this.nodes.map(
      (node) => new Map(node instanceof Element ? [...node.attributes].map(({ name, value }) => [name, value]) : []),
    );
    this.shape = this.nodes
      .map((node, index) => [
        node.nodeName,
        node.childNodes.length,
        ID_ATTRIBUTES.map((name) => this.attributes[index]!.get(name)),
      ])
      .join();
  }
}

/** The elements of one row. */
export class RowCopy {
  readonly element = Object.assign(generate('hf-row'), { slot: ROW_SLOT });
  readonly #nodes: Node[];
  readonly #idUses: [element: Element, attribute: string, words: string[]][] = [];
  readonly #ids = new Set<string>();
  #blueprint: Blueprint;
  #copies = new Map<unknown, Node>();

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint;
    const roots = blueprint.roots.map((node) => document.importNode(node, true));
    this.#nodes = withDescendants(roots);
    this.element.append(...roots);
    const elements = this.#nodes.filter((node) => node instanceof Element);
    for (const { id } of elements) if (id) this.#ids.add(id).add(`#${id}`);
    for (const element of this.#ids.size > 0 ? elements : []) {
      for (const name of ID_ATTRIBUTES) {
        const words = element.getAttribute(name)?.split(/\s+/);
        if (words?.some((word) => this.#ids.has(word))) this.#idUses.push([element, name, words]);
      }
    }
    this.follow(blueprint);
  }

  /** Takes on the blueprint's text, attributes and properties in place. False if the row must be copied anew. */
  follow(blueprint: Blueprint): boolean {
    const earlier = this.#blueprint;
    if (blueprint.shape !== earlier.shape) return false;
    this.#blueprint = blueprint;
    this.#copies = new Map();
    blueprint.nodes.forEach((source, index) => {
      const copy = this.#nodes[index]!;
      const [before, now] = [earlier.attributes[index]!, blueprint.attributes[index]!];
      this.#copies.set(source, copy);
      if (!(copy instanceof Element)) return void (copy.nodeValue = source.nodeValue);
      copyProperties(source as Element, copy);
      copyOriginalText(source as Element, copy);
      for (const name of [...before.keys(), ...now.keys()])
        if (before.get(name) !== now.get(name)) setAttribute(copy, name, now.get(name));
    });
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
