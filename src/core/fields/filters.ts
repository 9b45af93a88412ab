import { refuseUnknown } from '../markup/mistakes.js';
import type { Filter } from '../registry/extensions.js';
import { guarded } from '../registry/guarded.js';
import { registry } from '../registry/registry.js';
import { normalize } from '../values/text.js';
import { own } from '../values/values.js';
import { latinDigits } from './typed-number.js';

const FILTERS: Record<string, Filter> = {
  trim: (text) => text.trim(),
  // Line breaks stay, or a text area would lose its paragraphs.
  squeeze: (text) => text.replace(/[^\S\n]+/g, ' '),
  lowercase: (text) => text.toLowerCase(),
  uppercase: (text) => text.toUpperCase(),
  capitalize: (text) => text.replace(/(^|[\s-])\p{L}/gu, (start) => start.toUpperCase()),
  digits: (text) => latinDigits(text).replace(/\D/g, ''),
  alphanumeric: (text) => text.replace(/[^\p{L}\p{M}\p{Nd}]/gu, ''),
  normalize: (text) => normalize(text, 'NFKC'),
  // It acts on the number or date, once the text is read: see rules/range.ts.
  clamp: (text) => text,
};

export function findFilter(name: string): Filter {
  const custom = registry.filters.get(name.toLowerCase());
  if (custom) return (text) => String(guarded(() => custom(text)) ?? text);
  return own(FILTERS, name) ?? refuseUnknown('filter', name, [...Object.keys(FILTERS), ...registry.filters.keys()]);
}

const BUILT_IN = [...Object.values(FILTERS), latinDigits];

/**
 * A server filters again what a browser has filtered, and must end with the same text. A later filter can give an earlier
 * one more to do, as when `normalize` makes "TM" after `lowercase`, so the library's own run until nothing changes.
 */
export function applyFilters(filters: Filter[], text: string): string {
  const passes = filters.length > 1 && filters.every((filter) => BUILT_IN.includes(filter)) ? 4 : 1;
  for (let pass = 0, before; pass < passes && text !== before; pass++) {
    before = text;
    for (const filter of filters) text = filter(text);
  }
  return text;
}
