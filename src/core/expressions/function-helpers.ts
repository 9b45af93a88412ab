import type { Unrounded } from '../values/exact.js';
import { isAnswered, type Value } from '../values/values.js';
import type { BuiltInFunction, Run } from './built-ins.js';
import { calculated, exactly, type Kind, type Operand } from './operand.js';

/** Compiles a function that needs only its arguments' values. */
export const fromValues =
  (run: Run, kind?: Kind) =>
  (operands: Operand[]): Operand => {
    const reads = operands.map(exactly);
    return calculated(
      (node) =>
        run(
          reads.map((read) => read(node)),
          node,
        ),
      kind,
    );
  };

// A fraction counts as an answer, as any object does.
export const answeredAmong = (values: Unrounded[]): Unrounded[] =>
  values.flatMap((value) => (Array.isArray(value) ? answeredAmong(value) : isAnswered(value as Value) ? [value] : []));

export const numeric = (least: number, most: number, run: Run): BuiltInFunction => [
  least,
  most,
  fromValues(run, 'number'),
];
