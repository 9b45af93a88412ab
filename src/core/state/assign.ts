import { locate } from '../plan/names/locate.js';
import { joinName, type Spec } from '../plan/spec.js';
import { hooks } from '../hooks/hooks.js';
import { isRecord } from '../values/values.js';
import type { FormNode } from './form-node.js';
import type { Resolver } from './resolver.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    assignRows(resolver: Resolver, receiver: Receiver, assignAll: AssignAll): RowAssigner;
  }
}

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

/** Makes the rows that an input names. */
export interface RowAssigner {
  rowOf(repeat: FormNode, number: number): FormNode | undefined;
  /** Takes a repeat's own entry: a count, or a list of rows. */
  take(repeat: FormNode, value: unknown): void;
  /** Gives each repeat its count, once all entries have been seen. */
  finish(): void;
}

export type AssignAll = (row: FormNode, prefix: string, entries: Record<string, unknown>) => void;

export const isIgnored = ({ posted }: Receiver, spec: Spec): boolean =>
  posted === true && (spec.disabled || spec.readonly);

/** Hands each entry of `input`, flat by full name or nested by page and group, to its field, and makes the rows it names. */
export function assign(resolver: Resolver, input: Record<string, unknown>, receiver: Receiver): void {
  const { posted } = receiver;
  const { postedKeys } = resolver.plan;
  const rows =
    resolver.plan.root.scope.repeats.length > 0 ? hooks.assignRows!(resolver, receiver, assignAll) : undefined;

  function assignOne(row: FormNode, key: string, value: unknown): void {
    const { scope } = row.spec;
    const spec = scope.named.get(key) ?? (posted && !row.parent ? postedKeys.get(key) : undefined);
    if (typeof value === 'object' && scope.groups.has(key) && isRecord(value)) return assignAll(row, key, value);
    if (spec) {
      const node = row.nodes[spec.slot]!;
      if (!spec.field) rows!.take(node, value);
      else if (!spec.isOutput && !isIgnored(receiver, spec)) receiver.answer(node, value);
      return;
    }
    const place = locate(scope, key);
    if (place) {
      let inner: FormNode | undefined = row;
      for (const { repeat, number } of place.rows) inner &&= rows!.rowOf(inner.nodes[repeat.slot]!, number);
      if (inner) assignOne(inner, place.spec.path, value);
    } else if (posted && /[^\]]\[\]$/.test(key)) assignOne(row, key.slice(0, -2), value);
    else receiver.unknown?.(joinName(row.fullName, key));
  }

  function assignAll(row: FormNode, prefix: string, entries: Record<string, unknown>): void {
    const keys = Object.keys(entries);
    // Each way is much the faster for its kind of object: one with no prototype is kept as a hash table.
    const values = Object.getPrototypeOf(entries) ? Object.values(entries) : keys.map((key) => entries[key]);
    for (let i = 0; i < keys.length; i++) {
      if (values[i] !== undefined) assignOne(row, prefix ? `${prefix}_${keys[i]}` : keys[i]!, values[i]);
    }
  }

  assignAll(resolver.root, '', input);
  rows?.finish();
}
