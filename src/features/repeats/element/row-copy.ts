import { isTemplateDirective } from '../../../core/markup/definition.js';
import { ID_ATTRIBUTES } from '../../../core/markup/ids.js';
import { isSlot } from '../../../core/plan/content/read-content.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { authorsNodes, generate } from '../../../elements/dom/generated.js';
import { idsIn } from '../../../elements/dom/ids.js';
import { copyProperties } from '../../../elements/dom/properties.js';
import { copyOriginalText } from '../../../elements/dom/translation.js';
import { withDescendants } from '../../../elements/dom/tree.js';
import { setAttribute } from '../../../views/directives/attributes.js';
import { ROW_SLOT } from '../view.js';

const isFrameworks = (node: Node): boolean =>
  node instanceof HTMLTemplateElement && node.getAttributeNames().some(isTemplateDirective);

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
      isSlot((node as Element).slot) || isFrameworks(node)
        ? []
        : node instanceof HTMLTemplateElement
          ? authorsNodes(node)
          : node,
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
  readonly #suffixIds: (suffix: string) => void;
  #blueprint: Blueprint;
  #copies = new Map<unknown, Node>();

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint;
    const roots = blueprint.roots.map((node) => document.importNode(node, true));
    this.#nodes = withDescendants(roots);
    // The blueprint has what such a template stands for, and the framework would add that to the copy once more.
    blueprint.nodes.forEach((source, index) => {
      if (!isFrameworks(source) || source.ownerDocument !== document) return;
      const copy = this.#nodes[index] as HTMLTemplateElement;
      copy.content.replaceChildren();
      for (const name of copy.getAttributeNames()) copy.removeAttribute(name);
    });
    this.element.append(...roots);
    this.#suffixIds = idsIn(this.#nodes.filter((node) => node instanceof Element));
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

  /** Gives the ids, and what points at them, the row's numbers. */
  number(row: FormNode): void {
    this.#suffixIds(row.idSuffix);
  }
}
