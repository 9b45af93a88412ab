import { boxesOf } from '../fields/field-type.js';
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
  /** By full name, what the person is told about how an answer was read. */
  notes?: Record<string, string>;
  /** The full names of the answers that the address gave. */
  fromLink?: string[];
  /** The answers are the person's own. */
  isPosted: boolean;
  isSent: boolean;
}

/** Makes one answer of what a field's drawn controls post. */
export function answerFrom(spec: Traits, posted: unknown[], lang: string): unknown {
  const boxes = boxesOf(spec);
  if (boxes && posted.length > 1) return boxes.join(posted, lang);
  const given = posted.filter((item) => item !== '');
  return spec.holdsList ? given : (given[0] ?? '');
}
