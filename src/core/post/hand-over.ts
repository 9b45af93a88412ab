import { BETWEEN_PARTS, hasParts, orderOfParts, PARTS } from '../fields/date-parts.js';
import { readText } from '../markup/attributes.js';
import type { Traits } from '../subject/subject.js';

/** The value of `data-hf` on what a server drew. */
export const SERVED = 'server';

/** Holds a `HandOver` as JSON, on the last thing that a server drew. */
export const HAND_OVER = 'data-hf-state';

/**
 * What a server tells the script about the form that it drew.
 * @stored
 */
export interface HandOver {
  page: string;
  /** Answers as they are typed, and the row count of each repeat, by full name. */
  answers: Record<string, unknown>;
  /** For each repeat, the rows that params started it with and that were removed. */
  removed: Record<string, number[]>;
  errors: Record<string, string[]>;
  /** The secrets that were given and could not be kept, with the names of their files. */
  lost: Record<string, string[]>;
  /** The full names of the questions that the last post brought into view. */
  revealed: string[];
  /** The full names of the dates whose boxes now show how a whole date was read. */
  spread?: string[];
  /** The full names of the answers that the address gave. */
  fromLink?: string[];
  /** The answers are the person's own. */
  isPosted: boolean;
  isSent: boolean;
}

/** Makes one answer of what a field's drawn controls post. */
export function answerFrom(spec: Traits, posted: unknown[], lang: string): unknown {
  if (hasParts(spec) && posted.length === PARTS.length) {
    const texts = PARTS.map((part) =>
      readText(posted[orderOfParts(lang).indexOf(part)]).replaceAll(BETWEEN_PARTS, ' '),
    );
    return texts.some(Boolean) ? texts.join(BETWEEN_PARTS) : '';
  }
  const given = posted.filter((item) => item !== '');
  return spec.holdsList ? given : (given[0] ?? '');
}
