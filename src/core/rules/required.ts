import { readFlag } from '../attributes.js';
import { compileExpression } from '../expressions/compile.js';
import { asTest } from '../expressions/operand.js';
import { isAnswered } from '../values.js';
import type { Rule } from './rule.js';

export const required: Rule = {
  isFlag: true,
  always: true,
  // A function is a custom rule: see plan/plan-rules.ts.
  prepare: (argument) =>
    typeof argument !== 'function' && readFlag(argument) ? { message: 'required', holds: isAnswered } : undefined,
};

export const requiredIf: Rule = {
  always: true,
  reports: 'required',
  prepare(argument, _spec, linker) {
    const applies = asTest(compileExpression(argument, linker));
    return { message: 'required', holds: (value, node) => isAnswered(value) || !applies(node) };
  },
};
