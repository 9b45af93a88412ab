import type { Read, Subject, Traits } from '../subject/subject.js';
import { rounded, type Unrounded } from '../values/exact.js';
import { isAnswered, type Value } from '../values/values.js';

/** With `isLenient`, as for `assert`, ordering an unanswered side gives null: neither true nor false. */
export type Condition = (node: Subject, isLenient?: boolean) => boolean | null;

/** A compiled part of an expression. */
export interface Operand {
  read: Read;
  /** For what is calculated, so that further arithmetic goes on from the exact result. */
  readExact?: Read<Unrounded>;
  /** For literals and params, which `eq` takes as the text that they were written as. */
  readAsText?: Read;
  /** For conditions. */
  test?: Condition;
  /** For `if()`: whether a lenient test cannot tell which way it goes. */
  isUndecided?: Read<boolean>;
  /** A field or param: on its own it means "is answered". */
  named?: boolean;
  field?: Traits;
  /** The field that is named, unless it is one in every row. */
  find?: Read<Subject | undefined>;
  /** All that are named, in whichever rows. */
  findAll?: Read<Subject[]>;
  literal?: Value;
  /** What it is sure to give, where the expression alone tells. */
  kind?: Kind;
}

/** `text` may spell a number or a date. `words` never does. */
export type Kind = 'number' | 'date' | 'time' | 'text' | 'words' | 'list';

export type RowOutcomes = (...given: Parameters<Condition>) => (boolean | null)[];

/** Connects the words of an expression to the form around it. */
export interface Linker {
  /** A name as text spells it: from the nearest group outward, then a declared param. */
  name(word: string): Operand;
  knows(word: string): boolean;
  /** A tree's string: a full name, else a param, else itself. */
  loose(word: string): Operand;
  /** Lets all the rows of a repeat share the result of what `compile` gives, if it reads nothing in them. */
  shared(compile: () => Operand): Operand;
  /** Compiles a test in which names mean the fields of a row of `items`, and gives that test for each visible row. */
  inEachRow(items: Operand, compile: () => Operand): RowOutcomes;
  /** The number of the nearest row. */
  rowNumber(): Read;
  /** Told of each operator, its operands and its result, so that it can warn of those that make no sense. */
  inspect(operator: string, operands: Operand[], result?: Operand): void;
  /** Told of each function, operator or spelling that is a feature's, before that is looked for. */
  mark(mark: string): void;
}

export const MAX_DEPTH = 64;
export const TOO_DEEP = `nested more than ${MAX_DEPTH} deep`;

export function numbersAsText(value: Value): Value {
  return Array.isArray(value) ? value.map(numbersAsText) : typeof value === 'number' ? String(value) : value;
}

export function literal(
  value: Value,
  text: Value = typeof value === 'boolean' ? String(value) : numbersAsText(value),
): Operand {
  return { read: () => value, readAsText: () => text, literal: value };
}

export function list(items: Operand[]): Operand {
  return {
    read: (node) => items.map((item) => item.read(node)),
    readAsText: (node) => items.map((item) => (item.readAsText ?? item.read)(node)),
    readExact: (node) => items.map((item) => exactly(item)(node)),
    literal: items.map((item) => item.literal ?? null),
  };
}

export const exactly = ({ readExact, read }: Operand): Read<Unrounded> => readExact ?? read;

export function calculated(readExact: Read<Unrounded>, kind?: Kind): Operand {
  return { read: (node) => rounded(readExact(node)), readExact, kind };
}

export function condition(test: Condition): Operand {
  return { read: test, test };
}

/** A field's 0 is an answer, but `count(tags)` on its own should not hold for none. */
export function asTest({ read, test, named, isUndecided }: Operand): Condition {
  if (test) return test;
  if (named) return (node) => isAnswered(read(node));
  return (node, isLenient) => {
    if (isLenient && isUndecided?.(node)) return null;
    const value = read(node);
    return value !== 0 && isAnswered(value);
  };
}
