import { readCount } from '../attributes.js';
import type { MessageKey } from '../messages/en.js';
import { refuse } from '../mistakes.js';
import type { Spec } from '../plan/spec.js';
import type { FormNode } from '../state/form-node.js';
import { countCodePoints, countWords, toList, toNumber, toText, type Value } from '../values.js';
import type { Rule } from './rule.js';

/** A rule that bounds a count. `name` starts with "min" or "max". */
export function counted(
  name: MessageKey,
  measure: (value: Value, node: FormNode) => number,
  fits?: (spec: Spec) => boolean,
): Rule {
  return {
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
const holdsList = (spec: Spec): boolean => spec.holdsList;

export const minlength = counted('minlength', characters);
export const maxlength = counted('maxlength', characters);
export const maxwords = counted('maxwords', (value) => countWords(toText(value)));
export const minCount = counted('min-count', choices, holdsList);
export const maxCount = counted('max-count', choices, holdsList);
