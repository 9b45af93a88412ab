import { answeredAmong, numeric } from '../../../core/expressions/function-helpers.js';
import type { Meaning } from '../../../core/extending/meaning.js';
import { daysBetween, shiftDate } from '../../../core/values/calendar.js';
import { rounded, toExact } from '../../../core/values/exact.js';
import { add, divide, floor, mod, multiply, negate, round, subtract } from './operations.js';
import { step } from './step.js';

declare module '../../../core/rules/index.js' {
  interface FeatureRules {
    step: typeof step;
  }
}

export const meaning: Meaning = {
  rules: { step },
  operators: {
    '+': (a, b) => add(a, b) ?? shiftDate(a, b, 'days') ?? shiftDate(b, a, 'days'),
    '-': (a, b) => subtract(a, b) ?? daysBetween(b, a) ?? shiftDate(a, negate(b), 'days'),
    '*': multiply,
    '/': divide,
  },
  functions: {
    sum: numeric(1, Infinity, (values) =>
      answeredAmong(values).reduce((total, value) => add(total, toExact(value) ?? 0), 0),
    ),
    round: numeric(1, 2, ([value, places]) => round(value, places)),
    floor: numeric(1, 1, ([value]) => floor(value)),
    ceil: numeric(1, 1, ([value]) => negate(floor(negate(value)))),
    abs: numeric(1, 1, ([value]) => multiply(value, Math.sign(Number(rounded(value!))))),
    mod: numeric(2, 2, ([a, b]) => mod(a, b)),
  },
};
