export function didYouMean(word: string, known: Iterable<string>): string {
  let best = '';
  let least = Math.min(3, Math.ceil(word.length / 3)) + 1;
  for (const candidate of known) {
    // A full name that ends in the word is the usual slip: its page was left out.
    const distance = candidate.endsWith(`_${word}`)
      ? 0.5
      : editDistance(word.toLowerCase(), candidate.toLowerCase(), least);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best && `. Did you mean "${best}"?`;
}

/** Swapping two neighbours counts as one edit. */
function editDistance(a: string, b: string, enough: number): number {
  if (Math.abs(a.length - b.length) >= enough) return enough;
  const rows: number[][] = [];
  const at = (i: number, j: number): number => (i && j ? rows[i]![j]! : i + j);
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = (rows[i] = []);
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = swapped ? at(i - 2, j - 2) + 1 : at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replace);
    }
  }
  return at(a.length, b.length);
}
