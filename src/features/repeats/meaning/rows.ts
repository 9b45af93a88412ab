import type { Spec } from '../../../core/plan/spec.js';
import type { FormNode } from '../../../core/state/form-node.js';
import type { Resolver, Rows } from '../../../core/state/resolver.js';
import { limitIssue } from '../../../core/subject/issue.js';
import { toNumber } from '../../../core/values/values.js';

export function createRows(resolver: Resolver, createRow: (repeat: FormNode) => FormNode): Rows {
  let rowCount = 0;
  let elementCount = 0;

  function reserve(row: Spec): boolean {
    const { keys, elements } = resolver.context.limits;
    const wanted = elementCount + row.scope.specs.length;
    const limit = rowCount >= keys ? keys : wanted > elements ? elements : undefined;
    if (limit !== undefined) {
      resolver.outOfRows = limitIssue('limit-keys', limit);
      return false;
    }
    rowCount++;
    elementCount = wanted;
    return true;
  }

  function resize(repeat: FormNode, wanted: number): void {
    const { rows, spec } = repeat;
    const count = Math.max(spec.minRows, Math.min(spec.maxRows, wanted));
    while (rows.length > count) resolver.removeRow(rows.at(-1)!);
    while (rows.length < count && reserve(spec.children[0]!)) {
      const row = createRow(repeat);
      row.number = rows.push(row);
    }
  }

  function remove(row: FormNode): void {
    const repeat = row.parent!;
    repeat.rows.splice(row.number - 1, 1);
    if (row.origin) (repeat.removed ??= []).push(row.origin);
    for (let index = row.number - 1; index < repeat.rows.length; index++) repeat.rows[index]!.number--;
    row.walk((node) => {
      if (node === node.row) rowCount--;
      elementCount--;
      node.visible = false;
    });
    resolver.setAnswer(repeat, undefined);
  }

  /** A repeat's `answer` is a row count that was asked for and could not be given. */
  function count(repeat: FormNode): number {
    const { spec, rows, answer } = repeat;
    const wanted = spec.expression
      ? Math.max(spec.minRows, Math.floor(toNumber(spec.expression(repeat)) ?? 0))
      : rows.length;
    if (wanted > rows.length) resize(repeat, wanted);
    const tooMany = wanted > spec.maxRows || answer === Infinity;
    repeat.problem = tooMany
      ? limitIssue('limit-rows', spec.maxRows)
      : answer === undefined
        ? undefined
        : { rule: 'type', message: 'invalid' };
    return Math.min(wanted, rows.length);
  }

  return { resize, remove, count };
}
