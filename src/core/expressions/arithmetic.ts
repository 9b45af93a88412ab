export function decimals(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.max(0, (digits!.split('.')[1]?.length ?? 0) - Number(exponent));
}

/** Drops binary noise, but leaves a result such as 1/3 at full precision, so that times 3 it is 1 again. */
function tidy(result: number): number {
  if (Number.isInteger(result)) return result;
  const short = Number(result.toPrecision(15));
  return short === Number(result.toPrecision(14)) ? short : result;
}

/** A sum has no more decimals than its terms. */
export function add(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b)) return a + b;
  const places = Math.max(decimals(a), decimals(b));
  return places > 14 ? tidy(a + b) : Number((a + b).toFixed(places));
}

export const multiply = (a: number, b: number): number => tidy(a * b);
export const divide = (a: number, b: number): number => tidy(a / b);

/** Halves go away from zero, as on paper: 1.005 to two places is 1.01. */
export function round(number: number, places: number): number {
  const scale = 10 ** Math.trunc(places);
  return divide(Math.sign(number) * Math.round(multiply(Math.abs(number), scale)), scale);
}
