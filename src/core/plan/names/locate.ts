import type { Scope, Spec } from '../spec.js';

/** Where a name leads: through these rows to this field or repeat. */
export interface Place {
  /** A `number` of 0 means every row. */
  rows: { repeat: Spec; number: number }[];
  spec: Spec;
}

export const rowScope = (repeat: Spec): Scope => repeat.children[0]!.scope;

/** With `everyRow`, a row number may be left out, as in `items_price`. */
export function locate(scope: Scope, name: string, everyRow = false): Place | undefined {
  const spec = scope.named.get(name);
  if (spec) return { rows: [], spec };
  for (const repeat of scope.repeats) {
    if (!name.startsWith(`${repeat.path}_`)) continue;
    const rest = name.slice(repeat.path.length + 1);
    const number = /^[1-9]\d*(?=_)/.exec(rest)?.[0];
    const place = number
      ? locate(rowScope(repeat), rest.slice(number.length + 1), everyRow)
      : everyRow && locate(rowScope(repeat), rest, true);
    if (place) return { rows: [{ repeat, number: Number(number ?? 0) }, ...place.rows], spec: place.spec };
  }
  return undefined;
}
