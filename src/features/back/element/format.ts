import { readText } from '../../../core/markup/attributes.js';
import { parseJson } from '../../../core/values/text.js';
import { isRecord } from '../../../core/values/values.js';

/**
 * Version 1, as docs/sending.md describes it. Every later release must still open it.
 * @stored
 */
export interface Draft {
  version: 1;
  page: string;
  /** As typed, by full name. */
  answers: Record<string, unknown>;
  /** For each number, the language that it was typed in. */
  typedIn: Record<string, unknown>;
  rows: Record<string, unknown>;
  /** For each repeat, the rows that params started it with and that were removed. */
  removed: Record<string, unknown>;
  /** For each field whose answer could not be kept: the names of its files, if any. */
  notKept?: Record<string, unknown>;
  /** What an address gave and the person did not change. A later address outranks it. */
  fromLink?: Record<string, unknown>;
}

/** Gives nothing for what is corrupt or of another version. */
export function readDraft(json: unknown): Draft | undefined {
  const draft = parseJson(json);
  if (!isRecord(draft) || draft.version !== 1 || !isRecord(draft.answers)) return undefined;
  const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
  return {
    version: 1,
    page: readText(draft.page),
    answers: draft.answers,
    typedIn: recordOf(draft.typedIn),
    rows: recordOf(draft.rows),
    removed: recordOf(draft.removed),
    notKept: recordOf(draft.notKept),
    fromLink: recordOf(draft.fromLink),
  };
}
