import { locate } from '../plan/names/locate.js';
import { joinName, type Spec } from '../plan/spec.js';
import { isNumbered, isRecord, toNumber } from '../values/values.js';
import type { FormNode } from './form-node.js';
import type { Resolver } from './resolver.js';

/** Says what becomes of the entries of an input. */
export interface Receiver {
  answer(field: FormNode, answer: unknown): void;
  /** Given each key that names nothing. */
  unknown?(key: string): void;
  /** For a post: reads `submit-as` keys and `key[]`, and leaves alone what a person could not have changed. */
  posted?: boolean;
  /** For a post with no row counts: a repeat has only the rows that it names. */
  namesEveryRow?: boolean;
}

/** Hands each entry of `input`, flat by full name or nested by page and group, to its field, and makes the rows it names. */
export function assign(resolver: Resolver, input: Record<string, unknown>, receiver: Receiver): void {
  const { posted } = receiver;
  const { postedKeys } = resolver.plan;
  let rowCounts: Map<FormNode, { stated?: number; named: number }> | undefined;
  const isLocked = (spec: Spec): boolean => posted === true && (spec.disabled || spec.readonly);

  function countsOf(repeat: FormNode): { stated?: number; named: number } {
    rowCounts ??= new Map();
    const counts = rowCounts.get(repeat) ?? { named: 0 };
    rowCounts.set(repeat, counts);
    return counts;
  }

  function rowOf(repeat: FormNode, number: number): FormNode | undefined {
    if (isLocked(repeat.spec)) return undefined;
    const counts = countsOf(repeat);
    counts.named = Math.max(counts.named, number);
    if (number > repeat.rows.length && number <= repeat.spec.maxRows) resolver.resize(repeat, number);
    return repeat.rows[number - 1];
  }

  function assignRows(repeat: FormNode, value: unknown): void {
    if (isLocked(repeat.spec)) return;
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

  function assignOne(row: FormNode, key: string, value: unknown): void {
    const { scope } = row.spec;
    const spec = scope.named.get(key) ?? (posted && !row.parent ? postedKeys.get(key) : undefined);
    if (typeof value === 'object' && scope.groups.has(key) && isRecord(value)) return assignAll(row, key, value);
    if (spec) {
      const node = row.nodes[spec.slot]!;
      if (!spec.field) assignRows(node, value);
      else if (!spec.isOutput && !isLocked(spec)) receiver.answer(node, value);
      return;
    }
    const place = locate(scope, key);
    if (place) {
      let inner: FormNode | undefined = row;
      for (const { repeat, number } of place.rows) inner &&= rowOf(inner.nodes[repeat.slot]!, number);
      if (inner) assignOne(inner, place.spec.path, value);
    } else if (posted && /[^\]]\[\]$/.test(key)) assignOne(row, key.slice(0, -2), value);
    else receiver.unknown?.(joinName(row.fullName, key));
  }

  function assignAll(row: FormNode, prefix: string, entries: Record<string, unknown>): void {
    const keys = Object.keys(entries);
    // Much faster than reading each by its key.
    const values = Object.values(entries);
    for (let i = 0; i < keys.length; i++) {
      if (values[i] !== undefined) assignOne(row, prefix ? `${prefix}_${keys[i]}` : keys[i]!, values[i]);
    }
  }

  assignAll(resolver.root, '', input);
  if (receiver.namesEveryRow)
    resolver.root.walk((node) => void (node.spec.isRepeat && !isLocked(node.spec) && (countsOf(node).stated ??= 0)));
  if (!rowCounts) return;
  for (const [repeat, { stated, named }] of rowCounts) {
    const { expression, maxRows } = repeat.spec;
    const counts = stated !== undefined && !expression;
    if (counts && stated <= maxRows) resolver.resize(repeat, Math.max(stated, named > maxRows ? 0 : named));
    const refused =
      named > maxRows || (counts && stated > maxRows) ? Infinity : counts && Number.isNaN(stated) ? NaN : undefined;
    resolver.setAnswer(repeat, refused);
  }
}
