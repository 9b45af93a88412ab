import type { Attributes } from '../markup/definition.js';
import type { Value, Values } from '../values/values.js';

/** What a rule of your own is given. */
export interface RuleField {
  readonly value: Value;
  /** The full name. */
  readonly name: string;
  readonly label: string;
  readonly values: Values;
  /** Aborted once the result is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A message fails the rule; anything else passes. */
export type RuleResult = string | undefined | null | false | void;
export type CustomRule = (field: RuleField, argument: string) => RuleResult | PromiseLike<RuleResult>;
export type Filter = (text: string) => string;
// A method's parameters are bivariant, which lets a function declare the types that it expects.
export type ExpressionFunction = { call(...values: Value[]): Value | undefined }['call'];

/** What a kind of field holds. The browser and the server read an answer by the same description. */
export interface FieldType {
  /** The value while unanswered: `null` if left out. With `[]` the field holds a list. */
  empty?: Value;
  /** Turns text that is not blank into the value; `undefined` fails the rule `type`. If left out, the text is the value. */
  parse?(text: string, attributes: Attributes): Value | undefined;
  /** Rules that every answer meets, by name. Each is given the attribute of its name, if there is one. */
  rules?: Record<string, CustomRule>;
  /** The field takes options, and its value is one of them. */
  options?: boolean;
  /** Attributes that the field reads itself, and which are not copied to its control. */
  attributes?: readonly string[];
}

/** Text with `{placeholders}`, or one text for each plural category of `{count}`. */
export type Message = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });
