import { findLimitIssue, type BodySize } from '../../core/post/body-limits.js';
import type { Issue } from '../../core/subject/issue.js';
import type { Limits } from '../../core/values/limits.js';

/** Why a whole body is not read. `validate` turns it into a result. */
export class Refusal extends Error {
  constructor(readonly issue: Issue) {
    super(issue.message);
  }
}

export function unreadable(cause: string): Refusal {
  return new Refusal({ rule: 'body', message: 'body', placeholders: () => ({ cause }) });
}

export function enforce(size: BodySize, limits: Limits): void {
  const issue = findLimitIssue(size, limits);
  if (issue) throw new Refusal(issue);
}
