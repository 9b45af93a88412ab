import { isSame } from '../../core/values/values.js';

export type Entries = Map<string, FormDataEntryValue[]>;

export function groupEntries(entries: Iterable<[string, FormDataEntryValue]>): Entries {
  const grouped: Entries = new Map();
  for (const [key, value] of entries) if (!grouped.get(key)?.push(value)) grouped.set(key, [value]);
  return grouped;
}

export function replaceEntries(data: FormData, entries: Entries): void {
  const present = new Set(data.keys());
  for (const [key, values] of entries) {
    if (present.has(key)) data.delete(key);
    for (const value of values) data.append(key, value);
  }
}

/** The entries that differ, with an empty list for one that is gone. */
export function changedEntries(before: Entries, after: Entries): Entries {
  const keys = new Set([...before.keys(), ...after.keys()]);
  return new Map(
    [...keys].filter((key) => !isSame(before.get(key), after.get(key))).map((key) => [key, after.get(key) ?? []]),
  );
}
