import { optionsOf, type Option, type Subject } from '../subject/subject.js';
import { toList, toText, type Value } from '../values/values.js';

export function chosenExclusive(value: Value, node: Subject, lang?: string): Option | undefined {
  return optionsOf(node, lang).find((option) => option.exclusive && toList(value).map(toText).includes(option.value));
}
