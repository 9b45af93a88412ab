import { utf8Length, type BodySize } from '../../core/post/body-limits.js';
import { limitIssue } from '../../core/subject/issue.js';
import type { Limits } from '../../core/values/limits.js';
import { isFile, isRecord } from '../../core/values/values.js';
import type { Post } from './entries.js';
import { enforce, Refusal, unreadable } from './refusal.js';

/** Not an instance of some class, such as Node's own request. */
function isPlainObject(value: unknown): value is Post {
  if (!isRecord(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function kindOf(value: unknown): string {
  if (value == null) return String(value);
  return Array.isArray(value)
    ? 'an array'
    : typeof value === 'object'
      ? `an instance of ${value.constructor?.name}`
      : `a ${typeof value}`;
}

function measure(
  value: object,
  size: BodySize,
  limits: Limits,
  lengthOf: (text: string) => number,
  depth: number,
): void {
  if (isFile(value)) return void (size.files += value.size);
  if (depth > limits.depth) throw new Refusal(limitIssue('limit-depth', limits.depth));

  const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
  size.keys += items.length;
  // Before going on, since an object may hold itself.
  if (size.keys > limits.keys) enforce(size, limits);
  if (items !== value) for (const key of Object.keys(value)) size.text += lengthOf(key);
  for (const item of items) {
    if (typeof item === 'string') size.text += lengthOf(item);
    else if (typeof item === 'object' && item) measure(item, size, limits, lengthOf, depth + 1);
  }
}

const utf16Length = (text: string): number => text.length;

export function readObject(input: unknown, limits: Limits): Post {
  if (!isPlainObject(input))
    throw unreadable(`expected a Fetch Request, form data or an object of answers, but got ${kindOf(input)}`);
  let size = { keys: 0, text: 0, files: 0 };
  measure(input, size, limits, utf16Length, 1);
  // A UTF-16 unit is at most three bytes, so most posts need no exact count.
  if (size.text <= limits.text && size.text * 3 > limits.text)
    measure(input, (size = { keys: 0, text: 0, files: 0 }), limits, utf8Length, 1);
  enforce(size, limits);
  return input;
}
