import { measureEntries } from '../../core/post/body-limits.js';
import type { Limits } from '../../core/values/limits.js';
import { enforce } from './refusal.js';

export type Post = Record<string, unknown>;

/** A key that is repeated gives a list. */
export function readEntries(entries: FormData | URLSearchParams | [string, string | File][], limits: Limits): Post {
  // With no prototype, "__proto__" is a key like any other.
  const post = Object.create(null) as Post;
  const size = { keys: 0, text: 0, files: 0 };
  function add(value: string | File, key: string): void {
    if (++size.keys > limits.keys) enforce(size, limits);
    if (typeof value === 'string') size.text += key.length + value.length;
    else size.files += value.size;
    const earlier = post[key];
    if (earlier === undefined) post[key] = value;
    else if (Array.isArray(earlier)) earlier.push(value);
    else post[key] = [earlier, value];
  }
  // Much quicker than its iterator, which makes a pair for each entry.
  if (entries instanceof URLSearchParams) entries.forEach(add);
  else for (const [key, value] of entries) add(value, key);
  // A UTF-16 unit is at most three bytes, so most posts need no exact count.
  enforce(size.text * 3 > limits.text ? measureEntries(entries) : size, limits);
  return post;
}
