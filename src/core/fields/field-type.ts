import type { Attributes } from '../markup/definition.js';
import type { FieldType } from '../registry/extensions.js';
import type { Test, Wording } from '../subject/issue.js';
import type { Traits } from '../subject/subject.js';
import type { Value } from '../values/values.js';

/** What the library's own types need besides. */
export interface BuiltInType extends Omit<FieldType, 'parse'> {
  /** `typedIn` is the language that a person typed the text in; without it the text is in its posted form. */
  parse?(text: string, attributes: Attributes, typedIn?: string): Value | undefined;
  holdsFiles?: boolean;
  /** A `searched` choice may be any text that was typed. An `ordered` one is every option, in the order given. */
  choosing?: 'searched' | 'ordered';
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
