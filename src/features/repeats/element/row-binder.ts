import type { Spec } from '../../../core/plan/spec.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { dropStartingRows } from '../../../core/state/starting-rows.js';
import type { Pairing, RepeatBinding, RowBinder, ScopeBinding } from '../../../elements/controller/binding.js';
import type { Form } from '../../../elements/controller/form.js';
import { Blueprint, RowCopy } from './row-copy.js';

interface RowBinding extends ScopeBinding {
  copy?: RowCopy;
}

const holdsAnswers = (row: FormNode): boolean =>
  row.nodes.some((node) => node.answer !== undefined || node.rows.some(holdsAnswers));

export function createRowBinder(form: Form, { of, bindScope }: Pairing): RowBinder {
  const blueprints = new WeakMap<Spec, Blueprint>();

  function bindRows(node: FormNode, earlier: RowBinding[] = []): FormNode[] {
    const repeat: RepeatBinding = of(node)!;
    const { element } = repeat;
    const blueprint = blueprints.get(node.spec) ?? new Blueprint(node.spec.definition.source as Element);
    blueprints.set(node.spec, blueprint);
    const before = repeat.rows?.map((row) => row.element) ?? [];
    const hadRemoveButtons = before.length > node.spec.minRows;

    const rows = (repeat.rows = node.rows.map((rowNode, index): RowBinding => {
      const bound = of(rowNode);
      if (bound) return bound;
      const row: RowBinding = earlier[index] ?? { node: rowNode, element };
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
  return { bindRows, giveRows };
}
