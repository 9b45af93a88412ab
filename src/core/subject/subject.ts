import type { Attributes, Definition } from '../markup/definition.js';
import type { FieldType } from '../registry/extensions.js';
import type { Unrounded } from '../values/arithmetic.js';
import type { Limits } from '../values/limits.js';
import type { Value } from '../values/values.js';

/** What one filling-in of a form has besides its answers. */
export interface Context {
  params: Record<string, unknown>;
  limits: Limits;
  today: () => string;
  /** Told of work that the size of a post does not bound. A server throws from it at its limit. */
  spend?: (steps: number) => void;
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
  /** Its own dependency and its group's. */
  conditions: Read<boolean | null>[];
}

/** What the markup says about an element. */
export interface Traits {
  /** The tag without `hf-`. */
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
  readonly options: Option[] | undefined;
  readonly bounds: { min?: string | number; max?: string | number };
  /** The field that an output's expression merely names. It is displayed as that field would be. */
  readonly shows: Traits | undefined;
  /** The `{names}` in its texts. */
  readonly mentions: Map<string, { read: Read; field?: Traits }> | undefined;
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
