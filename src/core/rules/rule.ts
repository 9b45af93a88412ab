import type { Linker } from '../expressions/operand.js';
import type { Test } from '../subject/issue.js';
import type { Traits } from '../subject/subject.js';

/** Which elements have a rule's property. `checked` is fields and containers. */
export type Holder = 'field' | 'container' | 'checked' | 'file';

/**
 * A rule's export is named as its property is, and its JSDoc is that property's line in the manual.
 * `Argument` is the property's type.
 */
export interface Rule<Argument = unknown, On extends Holder = Holder> {
  /** Never set: it carries the two types. */
  property?: [Argument, On];
  /** The argument is a whole number. */
  isCount?: boolean;
  /** Where the rule has a meaning: on fields, if left out. */
  fits?(spec: Traits): boolean;
  /** The rule also applies while the field is unanswered. */
  always?: boolean;
  /** The attribute needs no value, like HTML's `required`. */
  isFlag?: boolean;

  /** The name that it reports under, where that is not its attribute's. */
  reports?: string;
  /** Reads the attribute once. Refuses one that makes no sense, and gives nothing for one that is switched off. */
  prepare(argument: unknown, spec: Traits, linker: Linker): Test | undefined;
}

export type Count = number | string | null;
export type Expression = string | object;
