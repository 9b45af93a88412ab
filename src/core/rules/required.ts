import { readFlag } from '../markup/attributes.js';
import type { CustomRule } from '../registry/extensions.js';
import { isAnswered } from '../values/values.js';
import type { Rule } from './rule.js';

/** It must be answered. The property also takes a function, which only the browser runs. */
export const required: Rule<boolean | CustomRule, 'field'> = {
  isFlag: true,
  always: true,
  // A function is a custom rule: see plan/plan-rules.ts.
  prepare: (argument) =>
    typeof argument !== 'function' && readFlag(argument) ? { message: 'required', holds: isAnswered } : undefined,
};
