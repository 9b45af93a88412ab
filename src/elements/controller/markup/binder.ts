import type { Spec } from '../../../core/plan/spec.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { dropStartingRows } from '../../../core/state/starting-rows.js';
import { bindings, earlyValues, type Binding, type RepeatBinding } from '../binding.js';
import { formOf, isBound, type Form } from '../form.js';
import { Blueprint, RowCopy } from './row-copy.js';

/** Pairs nodes with elements, and carries answers over to the new nodes when the markup has been read again. */
export interface Binder {
  of(node: FormNode): Binding;
  bindForm(): void;
  /** Gives each row of a repeat its elements, and drops those of rows that are gone. Gives the nodes to draw again. */
  bindRows(repeat: FormNode): FormNode[];
  /** Lets go of every answer and row, so that the next reading of the markup starts afresh. */
  forget(): void;
}

/** Of the form, or of a row. */
interface ScopeBinding extends Binding {
  /** Its fields, repeats and pages by name, including those no longer in the markup. */
  memory?: Map<string, Binding>;
  /** The elements of a row. */
  copy?: RowCopy;
}

/** Fields and pages are known again by name. Those two can share one. */
function memoryKey({ name, path, type, field }: Spec): string | undefined {
  if (!name) return undefined;
  return field || type === 'repeat' ? path : type === 'page' ? `page ${path}` : undefined;
}

const holdsAnswers = (row: FormNode): boolean =>
  row.nodes.some((node) => node.answer !== undefined || node.rows.some(holdsAnswers));

export function createBinder(form: Form): Binder {
  const root: ScopeBinding = { node: form.resolver.root, element: form.host };
  const byNode = new WeakMap<FormNode, Binding>([[root.node, root]]);
  const blueprints = new WeakMap<Spec, Blueprint>();
  const of = (node: FormNode): Binding => byNode.get(node)!;

  function pair(binding: Binding, node: FormNode, element: HTMLElement): void {
    binding.node = node;
    binding.element = element;
    bindings.set(element, binding);
    byNode.set(node, binding);
  }

  function forget(scope: ScopeBinding = root): void {
    for (const [key, binding] of scope.memory ?? []) if (!isBound(binding)) scope.memory!.delete(key);
    for (const node of scope.node.nodes) {
      const binding: RepeatBinding = of(node);
      node.answer =
        node.typedIn =
        node.isFromLink =
        node.removed =
        binding.wasResized =
        binding.startingRows =
          undefined;
      binding.rows?.forEach((row) => forget(row));
    }
  }

  function bindRows(node: FormNode, earlier: ScopeBinding[] = []): FormNode[] {
    const repeat: RepeatBinding = of(node);
    const { element } = repeat;
    const blueprint = blueprints.get(node.spec) ?? new Blueprint(node.spec.definition.source as Element);
    blueprints.set(node.spec, blueprint);
    const before = repeat.rows?.map((row) => row.element) ?? [];
    const hadRemoveButtons = before.length > node.spec.minRows;

    const rows = (repeat.rows = node.rows.map((rowNode, index): ScopeBinding => {
      if (byNode.has(rowNode)) return of(rowNode);
      const row: ScopeBinding = earlier[index] ?? { node: rowNode, element };
      if (!row.copy?.follow(blueprint)) row.copy = new RowCopy(blueprint);
      row.page = repeat.page;
      bindScope(row, rowNode, row.copy.element);
      return row;
    }));

    const now = new Set(rows.map((row) => row.element));
    for (const rowElement of before) if (!now.has(rowElement)) rowElement.remove();
    let following = element.querySelector(':scope > .hf-view[id]');
    for (const row of [...rows].reverse()) {
      row.copy!.number(row.node);
      if (row.element.parentNode !== element) element.insertBefore(row.element, following);
      following = row.element;
    }

    // Rows whose number has changed, with all that is in them; other rows only if their button comes or goes.
    const outdated = hadRemoveButtons === rows.length > node.spec.minRows ? [] : [...node.rows];
    for (const [index, row] of rows.entries())
      if (before[index] !== row.element) row.node.walk((inner) => outdated.push(inner));
    return outdated;
  }

  function bindScope(scope: ScopeBinding, scopeNode: FormNode, scopeElement: HTMLElement): void {
    const memory = (scope.memory ??= new Map<string, Binding>());
    const nodes = scopeNode.nodes.slice(1);
    let keys: Set<string | undefined> | undefined;
    pair(scope, scopeNode, scopeElement);

    for (const node of nodes) {
      const { spec } = node;
      const source = spec.definition.source as HTMLElement;
      const element = scope.copy?.copyOf(source) ?? source;
      const key = memoryKey(spec);
      const own = bindings.get(element);
      let binding = key === undefined ? undefined : memory.get(key);
      if (!binding && own && formOf(own) === form) {
        // The same element under a new name keeps its answer, unless another element has taken over the old name.
        const oldKey = memoryKey(own.node.spec);
        keys ??= new Set(nodes.map((each) => memoryKey(each.spec)));
        if (oldKey === undefined || !keys.has(oldKey)) binding = own;
        if (binding && memory.get(oldKey!) === binding) memory.delete(oldKey!);
      }
      const previous = (binding ?? own)?.node;
      // One that comes from another form brings its answer along.
      const carriesOver = previous?.spec.field && (binding ?? formOf(own!) !== form);
      binding ??= { node, element, page: undefined };
      if (key !== undefined) memory.set(key, binding);
      pair(binding, node, element);
      binding.page = spec.type === 'page' ? binding : of(node.parent!).page;

      if (spec.field && carriesOver) {
        node.answer = previous.answer;
        node.typedIn = previous.typedIn;
        node.isFromLink = previous.isFromLink;
      }
      if (source !== element && earlyValues.has(source)) node.initial = earlyValues.get(source);
      if (spec.isRepeat) giveRows(binding, previous);
    }
  }

  /** Rows follow `min` and the params until someone has changed their number, and a row with an answer stays. */
  function giveRows(repeat: RepeatBinding, previous: FormNode | undefined): void {
    const { node } = repeat;
    const { resolver } = form;
    const startingRows = node.rows.length;
    const earlier = previous?.rows ?? [];
    const answered = earlier.findLastIndex(holdsAnswers) + 1;
    const wasResized =
      repeat.startingRows !== undefined && (repeat.wasResized ?? earlier.length !== repeat.startingRows);
    dropStartingRows(resolver, node, previous?.removed);
    resolver.resize(node, wasResized ? earlier.length : Math.max(startingRows, answered));
    repeat.startingRows = startingRows;
    bindRows(node, repeat.rows);
  }

  return { of, forget, bindRows, bindForm: () => bindScope(root, form.resolver.root, form.host) };
}
