import type { Spec } from '../../../core/plan/spec.js';
import { hooks } from '../../../core/hooks/hooks.js';
import type { FormNode } from '../../../core/state/form-node.js';
import {
  bindings,
  earlyValues,
  type Binding,
  type Pairing,
  type RepeatBinding,
  type RowBinder,
  type ScopeBinding,
} from '../binding.js';
import { formOf, isBound, type Form } from '../form.js';

declare module '../../../core/hooks/hooks.js' {
  interface Hooks {
    createRowBinder(form: Form, pairing: Pairing): RowBinder;
  }
}

/** Pairs nodes with elements, and carries answers over to the new nodes when the markup has been read again. */
export interface Binder extends Pick<RowBinder, 'bindRows'> {
  of(node: FormNode): Binding;
  bindForm(): void;

  /** Lets go of every answer and row, so that the next reading of the markup starts afresh. */
  forget(): void;
}

/** Fields and pages are known again by name. Those two can share one. */
function memoryKey({ name, path, type, field }: Spec): string | undefined {
  if (!name) return undefined;
  return field || type === 'repeat' ? path : type === 'page' ? `page ${path}` : undefined;
}

export function createBinder(form: Form): Binder {
  const root: ScopeBinding = { node: form.resolver.root, element: form.host };
  const byNode = new WeakMap<FormNode, Binding>([[root.node, root]]);
  let rowBinder: RowBinder | undefined;
  const rows = (): RowBinder => (rowBinder ??= hooks.createRowBinder!(form, { of, bindScope }));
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
      if (spec.isRepeat) rows().giveRows(binding, previous);
    }
  }

  return {
    of,
    forget,
    bindRows: (repeat) => rows().bindRows(repeat),
    bindForm: () => bindScope(root, form.resolver.root, form.host),
  };
}
