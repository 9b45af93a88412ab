import { refuseUnknown } from '../markup/mistakes.js';
import type { Filter } from '../registry/extensions.js';
import { guarded } from '../registry/guarded.js';
import { registry } from '../registry/registry.js';
import { own } from '../values/values.js';

/** Email and URL fields always trim. The rest are a feature's. */
export const FILTERS: Record<string, Filter> = { trim: (text) => text.trim() };

const authorsFilters = new WeakSet<Filter>();

export function findFilter(name: string): Filter {
  const custom = registry.filters.get(name.toLowerCase());
  if (!custom)
    return own(FILTERS, name) ?? refuseUnknown('filter', name, [...Object.keys(FILTERS), ...registry.filters.keys()]);
  const filter: Filter = (text) => String(guarded(() => custom(text)) ?? text);
  authorsFilters.add(filter);
  return filter;
}

/**
 * A server filters again what a browser has filtered, and must end with the same text. A later filter can give an earlier
 * one more to do, as when `normalize` makes "TM" after `lowercase`, so the library's own run until nothing changes.
 */
export function applyFilters(filters: Filter[], text: string): string {
  const passes = filters.length > 1 && !filters.some((filter) => authorsFilters.has(filter)) ? 4 : 1;
  for (let pass = 0, before; pass < passes && text !== before; pass++) {
    before = text;
    for (const filter of filters) text = filter(text);
  }
  return text;
}
