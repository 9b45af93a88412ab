import type { Resolver } from '../state/resolver.js';
import { limitIssue, type Issue } from '../subject/issue.js';
import type { Limits } from '../values/limits.js';
import { collectPost } from './entries.js';

export interface BodySize {
  keys: number;
  text: number;
  files: number;
}

/** Counted here, since jsdom's window has no `TextEncoder`. Each half of a surrogate pair is two of its four bytes. */
export function utf8Length(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) bytes += unit > 0x7ff && unit >> 11 !== 0x1b ? 2 : 1;
  }
  return bytes;
}

/** Text counts as it is read, in UTF-8 with one-byte line breaks, so that its encoding on the way changes no verdict. */
export function measureEntries(entries: Iterable<[string, string | File]>): BodySize {
  const size = { keys: 0, text: 0, files: 0 };
  for (const [key, value] of entries) {
    size.keys++;
    if (typeof value === 'string') size.text += utf8Length(key + value.replaceAll('\r\n', '\n'));
    else size.files += value.size;
  }
  return size;
}

/** The limit that a server would refuse this form's post for. */
export function findPostIssue({ root, context, outOfRows }: Resolver): Issue | undefined {
  return outOfRows ?? findLimitIssue(measureEntries(collectPost(root)), context.limits);
}

export function findLimitIssue(size: BodySize, limits: Limits): Issue | undefined {
  if (size.keys > limits.keys) return limitIssue('limit-keys', limits.keys);
  if (size.text > limits.text) return limitIssue('limit-text', limits.text);
  return size.files > limits.files ? limitIssue('limit-files', limits.files) : undefined;
}
