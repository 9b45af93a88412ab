import { readList, readText } from '../attributes.js';
import { overlaps } from '../expressions/compare.js';
import { refuse } from '../mistakes.js';
import { toList } from '../values.js';
import type { Rule } from './rule.js';

export const oneOf: Rule = {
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

export const noneOf: Rule = {
  prepare(argument) {
    const barred = readList(argument).map(readText);
    return { message: 'none-of', holds: (value) => !overlaps(value, barred) };
  },
};
