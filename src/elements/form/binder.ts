import type { Spec } from '../../core/plan/spec.js';
import type { FormNode } from '../../core/state/form-node.js';
import { dropStartingRows } from '../../core/state/starting-rows.js';
import { Binding, bindings, earlyValues } from './binding.js';
import { isPassword } from './draft.js';
import type { FormController } from './form-controller.js';
import { Blueprint, RowCopy } from './rows.js';

/** Fields and pages are known again by name. Those two can share one. */
function keyOf({ name, path, type, field }: Spec): string | undefined {
  if (!name) return undefined;
  return field || type === 'repeat' ? path : type === 'page' ? `page ${path}` : undefined;
}

const holdsAnswers = (row: FormNode): boolean =>
  row.nodes.some((node) => node.answer !== undefined || node.rows.some(holdsAnswers));

/** Pairs nodes with elements, and carries answers over to the new nodes when the markup has been read again. */
export class Binder {
  readonly #form: FormController;
  readonly #byNode = new WeakMap<FormNode, Binding>();
  readonly #blueprints = new WeakMap<Spec, Blueprint>();
  readonly root: Binding;

  constructor(form: FormController) {
    this.#form = form;
    this.root = new Binding(form, form.resolver.root, form.host);
    this.#byNode.set(this.root.node, this.root);
  }

  of(node: FormNode): Binding {
    return this.#byNode.get(node)!;
  }

  bindForm(): void {
    this.#bindScope(this.root, this.#form.resolver.root, this.#form.host);
  }

  /** Lets go of every answer and row, so that the next reading of the markup starts afresh. */
  forget(scope = this.root): void {
    for (const [key, binding] of scope.memory ?? []) if (!binding.isBound) scope.memory!.delete(key);
    for (const node of scope.node.nodes) {
      const binding = Object.assign(this.of(node), { edited: false, awaited: false, startingRows: undefined });
      node.answer = node.typedIn = node.removed = undefined;
      for (const row of binding.rows) this.forget(row);
    }
  }

  /** Gives each row of a repeat its elements, and drops those of rows that are gone. Gives the nodes to draw again. */
  bindRows(repeat: Binding, earlier: Binding[] = []): FormNode[] {
    const { node, element } = repeat;
    const blueprint = this.#blueprints.get(node.spec) ?? new Blueprint(node.spec.definition.source as Element);
    this.#blueprints.set(node.spec, blueprint);
    const before = repeat.rows.map((row) => row.element);
    const hadRemoveButtons = before.length > node.spec.minRows;

    repeat.rows = node.rows.map((rowNode, index) => {
      const bound = this.#byNode.get(rowNode);
      if (bound) return bound;
      const kept = earlier[index];
      const copy = kept?.copy?.follow(blueprint) ? kept.copy : new RowCopy(blueprint);
      const row = Object.assign(kept ?? new Binding(this.#form, rowNode, copy.element), { copy, page: repeat.page });
      this.#bindScope(row, rowNode, copy.element);
      return row;
    });

    const now = new Set(repeat.rows.map((row) => row.element));
    for (const rowElement of before) if (!now.has(rowElement)) rowElement.remove();
    let following = element.querySelector(':scope > .hf-view[id]');
    for (const row of [...repeat.rows].reverse()) {
      row.copy!.number(row.node);
      if (row.element.parentNode !== element) element.insertBefore(row.element, following);
      following = row.element;
    }

    // Rows whose number has changed, with all that is in them; other rows only if their button comes or goes.
    const outdated = hadRemoveButtons === node.rows.length > node.spec.minRows ? [] : [...node.rows];
    for (const [index, row] of repeat.rows.entries())
      if (before[index] !== row.element) row.node.walk((inner) => outdated.push(inner));
    return outdated;
  }

  #bindScope(scope: Binding, scopeNode: FormNode, scopeElement: HTMLElement): void {
    const memory = (scope.memory ??= new Map<string, Binding>());
    const nodes = scopeNode.nodes.slice(1);
    const keys = new Set(nodes.map(({ spec }) => keyOf(spec)));
    this.#pair(scope, scopeNode, scopeElement);

    for (const node of nodes) {
      const { spec } = node;
      const { source } = spec.definition;
      const element = scope.copy?.copyOf(source) ?? (source as HTMLElement);
      const key = keyOf(spec);
      let binding = key === undefined ? undefined : memory.get(key);
      if (!binding) {
        // The same element under a new name keeps its answer, unless another element has taken over the old name.
        const own = bindings.get(element);
        const oldKey = own && keyOf(own.node.spec);
        if (own?.form === this.#form && (oldKey === undefined || !keys.has(oldKey))) binding = own;
        if (binding && oldKey !== undefined && memory.get(oldKey) === binding) memory.delete(oldKey);
      }
      const previous = (binding ?? bindings.get(element))?.node;
      const carriesOver = binding !== undefined || bindings.get(element)?.form !== this.#form;
      binding ??= new Binding(this.#form, node, element);
      if (key !== undefined) memory.set(key, binding);
      this.#pair(binding, node, element);
      binding.wasPassword ||= isPassword(binding);
      binding.page = spec.type === 'page' ? binding : this.of(node.parent!).page;

      if (spec.field) this.#giveAnswer(binding, carriesOver ? previous : undefined);
      if (spec.isRepeat) this.#giveRows(binding, previous);
    }
  }

  #pair(binding: Binding, node: FormNode, element: HTMLElement): void {
    binding.node = node;
    binding.element = element;
    bindings.set(element, binding);
    this.#byNode.set(node, binding);
  }

  /** Rows follow `min` and the params until someone has changed their number, and a row with an answer stays. */
  #giveRows(binding: Binding, previous: FormNode | undefined): void {
    const { node } = binding;
    const { resolver } = this.#form;
    const startingRows = node.rows.length;
    const earlier = previous?.rows ?? [];
    const answered = earlier.findLastIndex(holdsAnswers) + 1;
    const wasResized =
      binding.startingRows !== undefined && (binding.edited || earlier.length !== binding.startingRows);
    dropStartingRows(resolver, node, previous?.removed);
    resolver.resize(node, wasResized ? earlier.length : Math.max(startingRows, answered));
    binding.startingRows = startingRows;
    this.bindRows(binding, binding.rows);
  }

  #giveAnswer(binding: Binding, previous: FormNode | undefined): void {
    const { node, element } = binding;
    const source = node.spec.definition.source as Element;
    if (previous?.spec.field) Object.assign(node, { answer: previous.answer, typedIn: previous.typedIn });
    if (source !== element && earlyValues.has(source)) node.initial = earlyValues.get(source);
  }
}
