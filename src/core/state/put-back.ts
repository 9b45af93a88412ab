import { assign, type Receiver } from './assign.js';
import type { FormNode } from './form-node.js';
import type { Resolver } from './resolver.js';
import { dropRemovedRows } from './starting-rows.js';

/** A filling-in as a draft, a server's page or a post with no script has kept it. */
export interface Kept {
  /** Answers as they were typed, and the row count of each repeat, by full name. */
  entries: Record<string, unknown>;
  /** The numbers of the starting rows that the person had removed from a repeat. */
  removedFrom(repeat: FormNode): unknown;
}

/** Makes the rows that were kept, and gives each field with its answer. The caller weighs those and puts them in. */
export function putBack(
  resolver: Resolver,
  { entries, removedFrom }: Kept,
  receiver?: Omit<Receiver, 'answer'>,
): [field: FormNode, answer: unknown][] {
  const answers: [FormNode, unknown][] = [];
  // First, since the names count the rows that are left.
  dropRemovedRows(resolver, removedFrom);
  assign(resolver, entries, { ...receiver, answer: (field, answer) => answers.push([field, answer]) });
  return answers;
}
