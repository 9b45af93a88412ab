import { measureEntries } from '../../core/post/body-limits.js';
import type { Limits } from '../../core/values/limits.js';
import { enforce } from './refusal.js';

export type Post = Record<string, unknown>;

/** A key that is repeated gives a list. */
export function readEntries(entries: Iterable<[string, string | File]>, limits: Limits): Post {
  enforce(measureEntries(entries), limits);
  // With no prototype, "__proto__" is a key like any other.
  const post = Object.create(null) as Post;
  for (const [key, value] of entries) {
    const earlier = post[key];
    if (Array.isArray(earlier)) earlier.push(value);
    else post[key] = earlier === undefined ? value : [earlier, value];
  }
  return post;
}
