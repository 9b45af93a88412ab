import { readFlag } from '../attributes.js';
import type { Spec } from '../plan/spec.js';
import type { FormNode } from '../state/form-node.js';
import { isAnswered } from '../values.js';
import { counted } from './counted.js';
import type { Rule } from './rule.js';

const isContainer = (spec: Spec): boolean => spec.isContainer;

/** For each question that a person can see and answer: whether they have. */
function filled(group: FormNode): boolean[] {
  const found: boolean[] = [];
  group.walkVisible(({ spec, value }) => {
    if (spec.isQuestion && !spec.disabled) found.push(isAnswered(value));
  });
  return found;
}

const countFilled = (_value: unknown, group: FormNode): number => filled(group).filter(Boolean).length;

export const minFilled = counted('min-filled', countFilled, isContainer);
export const maxFilled = counted('max-filled', countFilled, isContainer);

export const allOrNone: Rule = {
  isFlag: true,
  fits: isContainer,
  prepare: (argument) =>
    readFlag(argument)
      ? { message: 'all-or-none', holds: (_value, group) => new Set(filled(group)).size < 2 }
      : undefined,
};
