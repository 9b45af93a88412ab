import type { MessageKey } from '../messages/en.js';
import type { Placeholders } from '../messages/translate.js';
import type { Value } from '../values/values.js';
import type { Subject } from './subject.js';

/** A message not yet in any language. */
export interface Wording {
  message: MessageKey;
  placeholders?: (lang: string, node: Subject) => Placeholders;
}

export interface Test extends Wording {
  holds(value: Value, node: Subject): boolean;
}

/** Why an element is not valid. `text` is a message that a custom rule or a server gave. */
export interface Issue extends Wording {
  rule: string;
  text?: string;
}

/** A rule as it stands on one element. */
export interface Check extends Test, Issue {
  always: boolean;
}

export function limitIssue(message: MessageKey, limit: number): Issue {
  return { rule: 'limit', message, placeholders: () => ({ limit }) };
}
