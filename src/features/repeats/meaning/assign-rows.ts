import { isIgnored, type AssignAll, type Receiver, type RowAssigner } from '../../../core/state/assign.js';
import type { FormNode } from '../../../core/state/form-node.js';
import type { Resolver } from '../../../core/state/resolver.js';
import { isNumbered, isRecord, toNumber } from '../../../core/values/values.js';

export function assignRows(resolver: Resolver, receiver: Receiver, assignAll: AssignAll): RowAssigner {
  const { posted } = receiver;
  const rowCounts = new Map<FormNode, { stated?: number; named: number }>();

  function countsOf(repeat: FormNode): { stated?: number; named: number } {
    const counts = rowCounts.get(repeat) ?? { named: 0 };
    rowCounts.set(repeat, counts);
    return counts;
  }

  function rowOf(repeat: FormNode, number: number): FormNode | undefined {
    if (isIgnored(receiver, repeat.spec)) return undefined;
    const counts = countsOf(repeat);
    counts.named = Math.max(counts.named, number);
    if (number > repeat.rows.length && number <= repeat.spec.maxRows) resolver.resize(repeat, number);
    return repeat.rows[number - 1];
  }

  function take(repeat: FormNode, value: unknown): void {
    if (isIgnored(receiver, repeat.spec)) return;
    const hasRows = Array.isArray(value) || isNumbered(value);
    const count = hasRows ? (Array.isArray(value) ? value.length : 0) : toNumber(value === '' ? 0 : (value ?? 0));
    countsOf(repeat).stated = count !== null && Number.isInteger(count) && count >= 0 ? count : NaN;
    for (const [index, entries] of hasRows ? Object.entries(value) : []) {
      const row = rowOf(repeat, Number(index) + 1);
      // In brackets, a row with nothing to post is an empty text.
      if (!isRecord(entries) && entries !== '' && !(posted && entries === null)) countsOf(repeat).stated = NaN;
      else if (row && entries) assignAll(row, '', entries as Record<string, unknown>);
    }
  }

  function finish(): void {
    if (receiver.namesEveryRow)
      resolver.root.walk(
        (node) => void (node.spec.isRepeat && !isIgnored(receiver, node.spec) && (countsOf(node).stated ??= 0)),
      );

    for (const [repeat, { stated, named }] of rowCounts) {
      const { expression, maxRows } = repeat.spec;
      const counts = stated !== undefined && !expression;
      if (counts && stated <= maxRows) resolver.resize(repeat, Math.max(stated, named > maxRows ? 0 : named));
      const refused =
        named > maxRows || (counts && stated > maxRows) ? Infinity : counts && Number.isNaN(stated) ? NaN : undefined;
      resolver.setAnswer(repeat, refused);
    }
  }

  return { rowOf, take, finish };
}
