import { counted } from '../../../core/rules/counted.js';
import { chosenExclusive } from '../../../core/rules/exclusive.js';
import type { Count, Rule } from '../../../core/rules/rule.js';
import type { Traits } from '../../../core/subject/subject.js';
import { countCodePoints, countWords, toList, toText, type Value } from '../../../core/values/values.js';

const characters = (value: Value): number => countCodePoints(toText(value));

const choices = (value: Value): number => toList(value).length;

const holdsList = (spec: Traits): boolean => spec.holdsList;

/** The least number of characters. */
export const minlength: Rule<Count, 'field'> = counted('minlength', characters);

/** The most characters. Input is never cut off. */
export const maxlength: Rule<Count, 'field'> = counted('maxlength', characters);

/** The most words. */
export const maxwords: Rule<Count, 'field'> = counted('maxwords', (value) => countWords(toText(value)));

/** The least number of choices or files. An `exclusive` option is enough by itself. */
export const minCount: Rule<Count, 'field'> = counted(
  'min-count',
  (value, node) => (chosenExclusive(value, node) ? Infinity : choices(value)),
  holdsList,
);

/** The most choices or files. */
export const maxCount: Rule<Count, 'field'> = counted('max-count', choices, holdsList);
