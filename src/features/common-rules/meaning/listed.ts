import { overlaps } from '../../../core/expressions/compare.js';
import { readList, readText } from '../../../core/markup/attributes.js';
import { refuse } from '../../../core/markup/mistakes.js';
import type { Rule } from '../../../core/rules/rule.js';
import { toList } from '../../../core/values/values.js';

/** A comma list of the values that are allowed. */
export const oneOf: Rule<string | string[], 'field'> = {
  prepare(argument) {
    const allowed = readList(argument).map(readText);
    if (allowed.length === 0) refuse('the list is empty, so no answer could pass');
    return {
      message: 'one-of',
      placeholders: () => ({ list: allowed.join(', ') }),
      holds: (value) => toList(value).every((item) => overlaps(item, allowed)),
    };
  },
};

/** A comma list of values that are not allowed. */
export const noneOf: Rule<string | string[], 'field'> = {
  prepare(argument) {
    const barred = readList(argument).map(readText);
    return { message: 'none-of', holds: (value) => !overlaps(value, barred) };
  },
};
