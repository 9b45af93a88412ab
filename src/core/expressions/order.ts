import { compareMoments, readMoment } from '../values/dates.js';
import { toNumber, type Value } from '../values/values.js';

/** Negative if `a` comes first, positive if `b` does, and NaN if they cannot be ordered. */
export function order(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const left = toNumber(a);
  const right = toNumber(b);
  if (left !== null && right !== null) return left - right;
  const earlier = readMoment(a);
  const later = earlier && readMoment(b);
  return later ? compareMoments(earlier, later) : NaN;
}
