import { Fraction, nearest, rounded, toExact, type Exact, type Unrounded } from '../../../core/values/exact.js';
import { toNumber } from '../../../core/values/values.js';

/** Past this, a fraction is rounded to a plain number, so that a sum of unlike fractions takes linear time. */
const LARGEST_BOTTOM = 2n ** 256n;

function termsOf(number: Exact): [top: bigint, bottom: bigint] {
  if (number instanceof Fraction) return [number.top, number.bottom];
  const [, whole, part = '', exponent = 0] = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(number))!;
  const power = BigInt(Number(exponent) - part.length);
  const digits = BigInt(whole + part);
  return power < 0 ? [digits, 10n ** -power] : [digits * 10n ** power, 1n];
}

/** Null for a division by zero, and for what is too large to be a number. */
function fraction(top: bigint, bottom: bigint): Exact | null {
  if (!bottom) return null;
  let [divisor, rest] = [top, bottom];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  if (divisor < 0 !== bottom < 0) divisor = -divisor;
  top /= divisor;
  bottom /= divisor;
  const isPlain = bottom > LARGEST_BOTTOM || (bottom === 1n && Number.isSafeInteger(Number(top)));
  return isPlain || !Number.isFinite(Number(top)) ? toNumber(nearest(top, bottom)) : new Fraction(top, bottom);
}

/** Gives null if a side is no number. */
export type Operation = (a: Unrounded | undefined, b: Unrounded | undefined) => Exact | null;

/** `quick` spares whole numbers the fractions. */
function operation(
  quick: (a: number, b: number) => number,
  exact: (top: bigint, bottom: bigint, otherTop: bigint, otherBottom: bigint) => Exact | null,
): Operation {
  return (left, right) => {
    const a = toExact(left);
    const b = toExact(right);
    if (a === null || b === null) return null;
    const result = Number.isSafeInteger(a) && Number.isSafeInteger(b) ? quick(a as number, b as number) : NaN;
    return Number.isSafeInteger(result) ? result + 0 : exact(...termsOf(a), ...termsOf(b));
  };
}

export const add = operation(
  (a, b) => a + b,
  (a, b, c, d) => fraction(a * d + c * b, b * d),
);
export const multiply = operation(
  (a, b) => a * b,
  (a, b, c, d) => fraction(a * c, b * d),
);
export const divide = operation(
  (a, b) => (a % b ? NaN : a / b),
  (a, b, c, d) => fraction(a * d, b * c),
);
export const subtract: Operation = (a, b) => add(a, multiply(b, -1));

export function floor(value: Unrounded | undefined): Exact | null {
  const number = toExact(value);
  if (!(number instanceof Fraction)) return number && Math.floor(number);
  const { top, bottom } = number;
  return fraction(top / bottom - BigInt(top % bottom < 0), 1n);
}

/** Halves go away from zero, as on paper: 1.005 to two places is 1.01. */
export const round: Operation = (value = null, places = null) => {
  const power = Math.max(-60, Math.min(60, Math.trunc(toNumber(rounded(places)) ?? 0)));
  const scale = Number(`${Number(rounded(value)) < 0 ? '-' : ''}1e${power}`);
  return divide(floor(add(multiply(value, scale), 0.5)), scale);
};

export const negate = (value: Unrounded | undefined): Exact | null => multiply(value, -1);

/** It has the sign of `b`. */
export const mod: Operation = (a, b) => subtract(a, multiply(floor(divide(a, b)), b));
