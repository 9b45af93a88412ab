import { readCount } from '../markup/attributes.js';
import { refuse } from '../markup/mistakes.js';
import type { MessageKey } from '../messages/en.js';
import type { Subject, Traits } from '../subject/subject.js';
import { countCodePoints, countWords, toList, toNumber, toText, type Value } from '../values/values.js';
import { chosenExclusive } from './exclusive.js';
import type { Count, Holder, Rule } from './rule.js';

/** A rule that bounds a count. `name` starts with "min" or "max". */
export function counted<On extends Holder>(
  name: MessageKey,
  measure: (value: Value, node: Subject) => number,
  fits?: (spec: Traits) => boolean,
): Rule<Count, On> {
  return {
    isCount: true,
    fits,
    prepare(argument, { attributes }) {
      const count = readCount(argument);
      const placeholders = (): { count: number } => ({ count });
      if (name.startsWith('max'))
        return { message: name, placeholders, holds: (value, node) => measure(value, node) <= count };
      const opposite = name.replace('min', 'max');
      const most = toNumber(attributes[opposite]) ?? count;
      if (count > most) refuse(`${count} is above ${opposite}, which is ${most}`);
      return { message: name, placeholders, holds: (value, node) => measure(value, node) >= count };
    },
  };
}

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
