import type { Meaning } from '../../core/extending/meaning.js';
import { readFlag } from '../../core/markup/attributes.js';
import { counted } from '../../core/rules/counted.js';
import type { Count, Rule } from '../../core/rules/rule.js';
import type { Subject, Traits } from '../../core/subject/subject.js';
import { isAnswered } from '../../core/values/values.js';

const isContainer = (spec: Traits): boolean => spec.isContainer;

/** For each question that a person can see and answer: whether they have. */
function filled(group: Subject): boolean[] {
  const found: boolean[] = [];
  group.walkVisible(({ spec, value, disabled }) => {
    if (spec.isQuestion && !disabled) found.push(isAnswered(value));
  });
  return found;
}

const countFilled = (_value: unknown, group: Subject): number => filled(group).filter(Boolean).length;

/** The least number of its visible fields that must be answered. */
export const minFilled: Rule<Count, 'container'> = counted(
  'min-filled',
  // With no question to answer, there would be no way past it.
  (value, group) => (filled(group).length > 0 ? countFilled(value, group) : Infinity),
  isContainer,
);
/** The most of its visible fields that may be answered. */
export const maxFilled: Rule<Count, 'container'> = counted('max-filled', countFilled, isContainer);

/** Either all of its visible fields are answered, or none. */
export const allOrNone: Rule<boolean, 'container'> = {
  isFlag: true,
  fits: isContainer,
  prepare: (argument) =>
    readFlag(argument)
      ? { message: 'all-or-none', holds: (_value, group) => new Set(filled(group)).size < 2 }
      : undefined,
};

declare module '../../core/rules/index.js' {
  interface FeatureRules {
    minFilled: typeof minFilled;
    maxFilled: typeof maxFilled;
    allOrNone: typeof allOrNone;
  }
}

export const meaning: Meaning = { rules: { minFilled, maxFilled, allOrNone } };
