import type { Meaning } from '../../core/extending/meaning.js';
import type { Option } from '../../core/subject/subject.js';

/** None of the options on offer, or each of them once. A disabled one may stay where it started out. */
function isWholeOrder(order: string[], onOffer: Option[]): boolean {
  const placed = new Set(order);
  const isMissing = ({ value, disabled }: Option): unknown => value && !disabled && !placed.has(value);
  return order.length === 0 || (placed.size === order.length && !onOffer.some(isMissing));
}

export const meaning: Meaning = {
  extras: {
    'rank-field': {
      like: 'rank-field',
      field: { options: true, choosing: 'ordered', empty: [], isWholeOrder, expected: () => ({ message: 'order' }) },
    },
  },
};
