import { order } from '../../core/expressions/order.js';
import type { Meaning } from '../../core/extending/meaning.js';
import { readText } from '../../core/markup/attributes.js';
import type { Filter } from '../../core/registry/extensions.js';
import type { Subject } from '../../core/subject/subject.js';
import { latinDigits } from '../../core/values/digits.js';
import { normalize } from '../../core/values/text.js';
import type { Value } from '../../core/values/values.js';
import { boundOf, isInWrappedRange } from '../ranges/meaning.js';

const filters: Record<string, Filter> = {
  // Line breaks stay, or a text area would lose its paragraphs.
  squeeze: (text) => text.replace(/[^\S\n]+/g, ' '),
  lowercase: (text) => text.toLowerCase(),
  uppercase: (text) => text.toUpperCase(),
  capitalize: (text) => text.replace(/(^|[\s-])\p{L}/gu, (start) => start.toUpperCase()),
  digits: (text) => latinDigits(text).replace(/\D/g, ''),
  alphanumeric: (text) => text.replace(/[^\p{L}\p{M}\p{Nd}]/gu, ''),
  normalize: (text) => normalize(text, 'NFKC'),
  // It acts on the number or date, once the text is read.
  clamp: (text) => text,
};

function clamp(value: Value, node: Subject): Value {
  const least = boundOf(node, 'min') ?? null;
  const most = boundOf(node, 'max') ?? null;
  if (isInWrappedRange(value, node.spec)) return value;
  const clamped = order(value, least) < 0 ? least : order(value, most) > 0 ? most : value;
  return typeof value === 'string' ? readText(clamped) : clamped;
}

export const meaning: Meaning = { filters, hooks: { clamp } };
