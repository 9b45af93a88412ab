import type { Attributes } from '../attributes.js';
import type { Spec } from '../plan/spec.js';
import type { CustomRule } from '../registry.js';
import type { Test, Wording } from '../rules/rule.js';
import type { Value } from '../values.js';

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

/** What the library's own types need besides. */
export interface BuiltInType extends Omit<FieldType, 'parse'> {
  /** `typedIn` is the language that a person typed the text in; without it the text is in its posted form. */
  parse?(text: string, attributes: Attributes, typedIn?: string): Value | undefined;
  /** What `type` may be. The first is the default. */
  variants?: readonly string[];
  /** What to say when the answer cannot be read. */
  expected?(spec: Spec, text?: string, typedIn?: string): Wording;
  /** A test of the type that leaves the value as it is. */
  test?(spec: Spec): Test | undefined;
}
