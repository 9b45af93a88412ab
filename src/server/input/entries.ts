import type { Limits } from '../../core/limits.js';
import { measureEntries } from '../../core/state/body-limits.js';
import { LONGEST_ESCAPE } from './meters.js';
import { enforce, unreadable } from './refusal.js';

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

export function readQuery(query: string, limits: Limits): Post {
  enforce({ keys: 0, files: 0, text: (query.length - 2 * limits.keys) / LONGEST_ESCAPE }, limits);
  // URLSearchParams would put U+FFFD in place of what it cannot decode.
  for (const [escapes] of query.matchAll(/(?:%[89a-f][\da-f])+/gi)) {
    try {
      decodeURIComponent(escapes);
    } catch {
      throw unreadable(`"${escapes.slice(0, 12)}" is not UTF-8`);
    }
  }
  // A file or a shell adds the line break.
  return readEntries(new URLSearchParams(query.replace(/\r?\n$/, '')), limits);
}
