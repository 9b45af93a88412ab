import { readWords } from '../markup/attributes.js';
import type { Spec } from '../plan/spec.js';
import { assign } from './assign.js';
import type { FormNode } from './form-node.js';
import type { Resolver } from './resolver.js';

// Params give starting values by row number, and removing a row changes the numbers. So a repeat remembers which of
// its starting rows are gone, and whoever starts from the params again drops those first.

/** Whether a person adds and removes the rows. */
export const canResize = ({ expression, disabled, readonly }: Spec): boolean => !expression && !disabled && !readonly;

/** The key that a post lists a repeat's removed starting rows under. */
export const removedKey = ({ fullName }: Pick<FormNode, 'fullName'>): string => `${fullName}-removed`;

/** Params that name a field are its starting value. Says whether any of them is in a row. */
export function assignParams(resolver: Resolver): boolean {
  const { params } = resolver.context;
  let hasRows = false;
  if (Object.keys(params).length === 0) return false;
  assign(resolver, params, {
    answer(field, value) {
      field.initial = value;
      hasRows ||= field.row.number > 0;
    },
  });
  if (hasRows) resolver.root.walk((node) => void (node.number && (node.origin = node.number)));
  return hasRows;
}

/** Drops the starting rows that the person had removed, in every repeat. */
export function dropRemovedRows(resolver: Resolver, removedFrom: (repeat: FormNode) => unknown): void {
  resolver.root.walk((node) => void (node.spec.isRepeat && dropStartingRows(resolver, node, removedFrom(node))));
}

/** `removed` lists row numbers as the params have them. */
export function dropStartingRows(resolver: Resolver, repeat: FormNode, removed: unknown): void {
  if (!canResize(repeat.spec) || !(typeof removed === 'string' || Array.isArray(removed))) return;
  const numbers = new Set(readWords(removed));
  for (const row of repeat.rows.filter(({ origin }) => origin && numbers.has(String(origin)))) resolver.removeRow(row);
  resolver.resize(repeat, repeat.rows.length);
}
