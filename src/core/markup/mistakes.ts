import type { Definition } from './definition.js';

/** Something wrong in the markup. A warning is legal, but probably not what was meant. */
export interface Mistake {
  definition: Definition;
  attribute?: string;
  cause: string;
  warning?: boolean;
  /** Of a warning: there is no doubt, so it fails `hungryform check`. */
  isSure?: boolean;
}

/** Thrown by whatever reads an attribute; the planner adds the element and the attribute. */
export class AttributeError extends Error {}

export function refuse(cause: string): never {
  throw new AttributeError(cause);
}

export function refuseUnknown(kind: string, word: string, known: Iterable<string>): never {
  refuse(`unknown ${kind} "${word}"${didYouMean(word, known)}`);
}

export function describeFault(tag: string, name: unknown, attribute: string | undefined, cause: string): string {
  return `<${tag}${typeof name === 'string' ? ` name="${name}"` : ''}>${attribute ? ` ${attribute}` : ''}: ${cause}`;
}

export function describeMistake({ definition: { type, attributes }, attribute, cause }: Mistake): string {
  return describeFault(`hf-${type}`, attributes.name, attribute, cause);
}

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
