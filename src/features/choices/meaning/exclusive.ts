import { displayValue } from '../../../core/display/values.js';
import { chosenExclusive } from '../../../core/rules/exclusive.js';
import type { Test } from '../../../core/subject/issue.js';
import { toList } from '../../../core/values/values.js';

/** It has no attribute: it stands on every list that has an `<option exclusive>`. */
export const exclusive: Test = {
  message: 'exclusive',
  placeholders: (lang, node) => ({
    label: displayValue(chosenExclusive(node.value, node)!.value, lang, node.spec, node),
  }),
  holds: (value, node) => toList(value).length < 2 || !chosenExclusive(value, node),
};
