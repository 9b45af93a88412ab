import { toNumber, type Value } from './values.js';

/** In lowest terms, with `bottom` above 0. */
export class Fraction {
  constructor(
    readonly top: bigint,
    readonly bottom: bigint,
  ) {}
}

/** A plain number stands for the decimals that it is written with, so 0.1 is one tenth. */
export type Exact = number | Fraction;

/** A value whose calculated numbers have not been rounded to binary yet. */
export type Unrounded = Value | Fraction | Unrounded[];

export function decimals(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.max(0, (digits!.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** Drops the binary noise of a number that a script worked out. */
export function tidy(result: number): number {
  const short = Number(result.toPrecision(15));
  return !Number.isInteger(result) && short === Number(result.toPrecision(14)) ? short : result;
}

export function nearest(top: bigint, bottom: bigint): number {
  const places = String(bottom).length + 30;
  return Number(`${(top * 10n ** BigInt(places)) / bottom}e-${places}`);
}

/** What stands in `values`: each fraction as the number nearest to it. */
export function rounded(value: Unrounded): Value {
  if (Array.isArray(value)) return value.map(rounded);
  return value instanceof Fraction ? nearest(value.top, value.bottom) : value;
}

export const toExact = (value: Unrounded | undefined): Exact | null =>
  value instanceof Fraction ? value : toNumber(value);
