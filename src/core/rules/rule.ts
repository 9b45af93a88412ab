import type { Linker } from '../expressions/operand.js';
import type { MessageKey } from '../messages/en.js';
import type { Placeholders } from '../messages/translate.js';
import type { Spec } from '../plan/spec.js';
import type { FormNode } from '../state/form-node.js';
import type { Value } from '../values.js';

/** A message not yet in any language. */
export interface Wording {
  message: MessageKey;
  placeholders?: (lang: string, node: FormNode) => Placeholders;
}

export interface Test extends Wording {
  holds(value: Value, node: FormNode): boolean;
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

export interface Rule {
  /** Where the rule has a meaning: on fields, if left out. */
  fits?(spec: Spec): boolean;
  /** The rule also applies while the field is unanswered. */
  always?: boolean;
  /** The attribute needs no value, like HTML's `required`. */
  isFlag?: boolean;
  /** The name that it reports under, where that is not its attribute's. */
  reports?: string;
  /** Reads the attribute once. Refuses one that makes no sense, and gives nothing for one that is switched off. */
  prepare(argument: unknown, spec: Spec, linker: Linker): Test | undefined;
}

export function limitIssue(message: MessageKey, limit: number): Issue {
  return { rule: 'limit', message, placeholders: () => ({ limit }) };
}
