import { readCount } from '../markup/attributes.js';
import { refuse } from '../markup/mistakes.js';
import type { MessageKey } from '../messages/en.js';
import type { Subject, Traits } from '../subject/subject.js';
import { toNumber, type Value } from '../values/values.js';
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
