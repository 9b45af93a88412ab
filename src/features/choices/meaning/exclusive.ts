import { fillInAnswers } from '../../../core/display/words.js';
import { chosenExclusive } from '../../../core/rules/exclusive.js';
import type { Test } from '../../../core/subject/issue.js';
import { toList } from '../../../core/values/values.js';

/** It has no attribute: it stands on every list that has an `<option exclusive>`. */
export const exclusive: Test = {
  message: 'exclusive',
  placeholders: (lang, node) => ({
    label: fillInAnswers(node, chosenExclusive(node.value, node, lang)!.label, lang, {}, true),
  }),
  holds: (value, node) => toList(value).length < 2 || !chosenExclusive(value, node),
};
