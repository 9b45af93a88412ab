import { displayValue } from '../display/display.js';
import type { Test } from '../subject/issue.js';
import { optionsOf, type Option, type Subject } from '../subject/subject.js';
import { toList, toText, type Value } from '../values/values.js';

/** It has no attribute: it stands on every list that has an `<option exclusive>`. */
export const exclusive: Test = {
  message: 'exclusive',
  placeholders: (lang, node) => ({
    label: displayValue(chosenExclusive(node.value, node)!.value, lang, node.spec, node),
  }),
  holds: (value, node) => toList(value).length < 2 || !chosenExclusive(value, node),
};

export function chosenExclusive(value: Value, node: Subject): Option | undefined {
  return optionsOf(node).find((option) => option.exclusive && toList(value).map(toText).includes(option.value));
}
