import type { Attributes, Definition } from '../markup/definition.js';
import type { FieldType } from '../registry/extensions.js';
import type { Unrounded } from '../values/exact.js';
import type { Limits } from '../values/limits.js';
import type { Value } from '../values/values.js';

/** What one filling-in of a form has besides its answers. */
export interface Context {
  params: Record<string, unknown>;
  limits: Limits;
  today: () => string;
  /** Told of work that the size of a post does not bound. A server throws from it at its limit. */
  spend?: (steps: number) => void;
  /** Told the length of each answer that is written into a text, which rows can repeat. A server throws from it too. */
  spendOnText?: (length: number) => void;
  /** Whether a field that a post leaves out is unanswered, and not at its default. */
  isOmittedWhenEmpty?: (field: Traits) => boolean;
}

/** Evaluates for one element, whose row decides what a name means. */
export type Read<T = Value> = (node: Subject) => T;

export interface Option {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group?: string;
  selected?: boolean;
  disabled?: boolean;
  /** It is drawn only while it is chosen. */
  hidden?: boolean;
  hint?: string;
  /** Choosing it unchooses the others. */
  exclusive?: boolean;
  /** Its element, if that holds HTML. */
  source?: unknown;
  /** Its own dependency and its group's. */
  conditions: Read<boolean | null>[];
  /** Its own `disabled-if` and its group's. */
  bars: Read<boolean | null>[];
}

/** A field or param that is named in order to show it. */
export interface Mention {
  read: Read;
  field?: Traits;
  find?: Read<Subject | undefined>;
}

/** What the markup says about an element. */
export interface Traits {
  /** The tag without `hf-`; for one of the second script's elements, that of the plain element which it is like. */
  readonly type: string;
  /** The `type` attribute of a field that has one. */
  readonly variant: string;
  readonly attributes: Attributes;
  readonly definition: Definition;
  readonly label: string;
  /** The full name, counted from the start of the form or row. */
  readonly path: string;
  /** Of a field. */
  readonly field: FieldType | undefined;
  readonly isContainer: boolean;
  readonly isOutput: boolean;
  /** A field that a person answers, unlike a hidden or calculated one. */
  readonly isQuestion: boolean;
  readonly holdsList: boolean;
  readonly disabled: boolean;
  readonly readonly: boolean;
  readonly initial: unknown;
  /** With `options-from`, those of the form's own params: see `optionsOf`. */
  readonly options: Option[] | undefined;
  /** With `options-from`: the options of this filling-in, named in this language. */
  readonly optionsFor: ((context: Context, lang?: string) => Option[]) | undefined;
  readonly bounds: { min?: string | number | Read; max?: string | number | Read };
  /** The field that an output's expression merely names. It is displayed as that field would be. */
  readonly shows: Mention | undefined;
  /** The `{names}` in its texts. */
  readonly mentions: Map<string, Mention> | undefined;
  /** An attribute of the library's, unless an author's own rule or field type has taken its name. */
  setting(name: string): unknown;
}

/** An element in one filling-in, as expressions, field types and rules see it. The state, which is built on those, provides it. */
export interface Subject {
  readonly spec: Traits;
  readonly context: Context;
  readonly parent: Subject | undefined;
  /** Of a form or row: its nodes by slot. */
  readonly nodes: Subject[];
  /** Of a repeat: its rows, those beyond its `count` included. */
  readonly rows: Subject[];
  /** Of a row: its place, from 1. */
  readonly number: number;
  readonly visible: boolean;
  /** By `disabled` or `disabled-if`, on it or around it. */
  readonly disabled: boolean;
  /** What expressions read: null unless it is visible and enabled. */
  readonly value: Value;
  /** Of an output: its result before rounding. */
  readonly exact?: Unrounded;
  /** Of the form: results that rows share, by what was worked out and for which row. */
  memory?: Map<unknown, Map<Subject, Unrounded>>;
  /** The row that is `depth` repeats deep on the way to this node; at 0, the form. */
  rowAt(depth: number): Subject;
  walkVisible(visit: (node: Subject) => void): void;
}

export const optionsOf = ({ spec, context }: Subject, lang?: string): Option[] =>
  spec.optionsFor?.(context, lang) ?? spec.options ?? [];
