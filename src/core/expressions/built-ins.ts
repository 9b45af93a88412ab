import type { Subject } from '../subject/subject.js';
import type { Unrounded } from '../values/exact.js';
import type { Linker, Operand } from './operand.js';

export type Run = (values: Unrounded[], node: Subject) => Unrounded;

export type BuiltInFunction = [least: number, most: number, compile: (operands: Operand[], linker: Linker) => Operand];

/** Features add them all. */
export const FUNCTIONS: Record<string, BuiltInFunction> = {};

export type Operator = (a: Unrounded, b: Unrounded) => Unrounded;

/** Those of arithmetic, which is a feature. */
export const OPERATORS: Record<string, Operator> = {};
