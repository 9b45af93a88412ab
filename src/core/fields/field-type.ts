import type { Attributes } from '../markup/definition.js';
import type { MessageKey } from '../messages/en.js';
import type { FieldType } from '../registry/extensions.js';
import type { Test, Wording } from '../subject/issue.js';
import type { Option, Subject, Traits } from '../subject/subject.js';
import type { Value } from '../values/values.js';

export type Side = 'min' | 'max';
export type Bound = string | number;

export interface Measure {
  messages: Record<Side, MessageKey>;
  /** A bound that is no expression, or else null. */
  readBound(argument: unknown, spec: Traits): Bound | null;
  /** Refuses what is no plain bound, and surely no expression either. */
  checkExpression?(text: string, spec: Traits): void;
  /** A bound, or an expression's result, spelt as a value of the field. */
  resolve(bound: Value, node: Subject, side: Side): Bound | undefined;
  show(bound: Bound, lang: string, spec: Traits): string;
  /** Whether a range whose `min` is above its `max` is allowed, and runs round. */
  wraps?(spec: Traits): boolean;
  /** From a value to the units of `step`, and back. */
  toUnits?(value: unknown): number | null;
  fromUnits?(units: number, spec: Traits): Bound;
}

export interface Boxes {
  /** Whether this field has them. */
  areUsed(spec: Traits): boolean;
  /** Makes one answer of what the boxes post. */
  join(posted: unknown[], lang: string): string;
  /** The answer as the boxes show it. */
  asShown(answer: string, lang: string): string;
  /** What to tell a person who has not yet seen how their answer was read, if that is in doubt. */
  noteOn(answer: string, node: Subject, lang: string): string | undefined;
}

/** The answer of a picker that is only partly filled in, which browsers do not let a script read. */
export const HALF_TYPED = '\ufffd';

export const boxesOf = (spec: Traits): Boxes | undefined => {
  const { boxes } = (spec.field ?? {}) as BuiltInType;
  return boxes?.areUsed(spec) ? boxes : undefined;
};

/** What the library's own types need besides. */
export interface BuiltInType extends Omit<FieldType, 'parse'> {
  /** `typedIn` is the language that a person typed the text in; without it the text is in its posted form. */
  parse?(text: string, attributes: Attributes, typedIn?: string): Value | undefined;
  /** What its values are, where they are not text. */
  kind?: 'number' | 'date';
  /** How `min`, `max` and `step` see its values. By default as numbers. */
  measure?: Measure;
  holdsFiles?: boolean;
  /** Its control is one of the browser's own pickers. */
  isPicker?: boolean;
  /** Reads a whole answer, in place of the filters and `parse`. Nothing means that it is not of this type. */
  read?(answer: unknown, spec: Traits): Value | undefined;
  /** Its default, where that is not simply its `value` attribute. It may refuse that attribute. */
  readDefault?(attributes: Attributes): Value;
  /** Spells a value for its control in this language. A draft then keeps the language that an answer was typed in. */
  spell?(value: number, attributes: Attributes, lang: string): string;
  /** Whether what this posted text means depends on the language. */
  needsLanguage?(text: string): boolean;
  /** Of a type that may have several boxes for its one answer. */
  boxes?: Boxes;
  /** A `searched` choice may be any text that was typed. An `ordered` one is every option, in the order given. */
  choosing?: 'searched' | 'ordered';
  /** Of an `ordered` choice: whether these values are a whole order of the options on offer. */
  isWholeOrder?(order: string[], onOffer: Option[]): boolean;
  /** The options that its attributes imply, in any spelling of `options`. */
  ownOptions?(attributes: Attributes): unknown;
  /** Attributes that it has whatever the markup says. */
  fixed?: Attributes;
  /** What `type` may be. The first is the default. */
  variants?: readonly string[];
  /** What to say when the answer cannot be read. */
  expected?(spec: Traits, text?: string, typedIn?: string): Wording;
  /** What to post for text that cannot be read, where a server might read it as it stands. */
  postUnreadable?(text: string, attributes: Attributes, typedIn?: string): string;
  /** A test of the type that leaves the value as it is. */
  test?(spec: Traits): Test | undefined;
}
