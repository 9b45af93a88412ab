import { isAnswered, toList, toNumber, toText, type Value } from '../values/values.js';

/** Literals arrive as text, so a number here is a number field's or a result of arithmetic, and a boolean is a box. */
export function equals(a: Value, b: Value): boolean {
  if (Array.isArray(a)) {
    if (Array.isArray(b)) return a.every((item) => overlaps(item, b)) && b.every((item) => overlaps(item, a));
    return a.length > 0 ? a.some((item) => equals(item, b)) : !isAnswered(b);
  }
  if (Array.isArray(b)) return equals(b, a);
  if (typeof a === 'boolean') return boxEquals(a, b);
  if (typeof b === 'boolean') return boxEquals(b, a);
  if (!isAnswered(a) || !isAnswered(b)) return !isAnswered(a) && !isAnswered(b);
  if (typeof a === 'number' || typeof b === 'number') return toNumber(a) === toNumber(b);
  return toText(a) === toText(b);
}

function boxEquals(ticked: boolean, other: Value): boolean {
  return other !== null && (ticked ? ['true', '1'] : ['false', '0', '']).includes(toText(other));
}

export function overlaps(a: Value, b: Value): boolean {
  return toList(a).some((left) => toList(b).some((right) => equals(left, right)));
}

/** An item of a list, or a part of a text. */
export function contains(whole: Value, part: Value): boolean {
  if (!isAnswered(whole) || !isAnswered(part)) return false;
  return toList(part).every((item) =>
    Array.isArray(whole) ? overlaps(whole, item) : toText(whole).includes(toText(item)),
  );
}
