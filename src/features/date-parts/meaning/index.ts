import { displayAnswer } from '../../../core/display/values.js';
import type { Meaning } from '../../../core/extending/meaning.js';
import type { Boxes, BuiltInType } from '../../../core/fields/field-type.js';
import { readFlag, readText } from '../../../core/markup/attributes.js';
import { translate } from '../../../core/messages/translate.js';
import type { Traits } from '../../../core/subject/subject.js';
import { dateField } from '../../dates/meaning/date-field.js';
import { BETWEEN_PARTS, joinParts, orderOfParts, PART_MESSAGES, PARTS, readParts, spreadDate } from './parts.js';

const asksForParts = (field: Traits): boolean => readFlag(field.setting('parts'));

const boxes: Boxes = {
  areUsed: (field) => field.variant === 'date' && asksForParts(field),
  join: (posted, lang) => joinParts(PARTS.map((part) => readText(posted[orderOfParts(lang).indexOf(part)]))),
  asShown(answer, lang) {
    const { texts, last } = spreadDate(answer, lang);
    return last ? joinParts(texts) : answer;
  },
  noteOn: (answer, node, lang) =>
    spreadDate(answer, lang).isInDoubt
      ? translate('read-as', lang, { date: displayAnswer(node, node.value, lang) })
      : undefined,
};

const withParts: BuiltInType = {
  ...dateField,
  boxes,
  // Parts that make no date are posted as they were typed.
  needsLanguage: (text) => text.includes(BETWEEN_PARTS),
  parse(typed, attributes, typedIn) {
    const joined = attributes.type === 'date' && typed.includes(BETWEEN_PARTS) && readParts(typed, typedIn);
    return typeof joined === 'string' ? joined : dateField.parse!(typed, attributes);
  },
  expected(field, text = '', typedIn) {
    const fault = boxes.areUsed(field) && readParts(text, typedIn);
    return Array.isArray(fault)
      ? { message: PART_MESSAGES[fault[0]], placeholders: () => ({ max: fault[1] }) }
      : dateField.expected!(field);
  },
};

export const meaning: Meaning = {
  fields: { 'date-field': withParts },
  planField(planner, spec) {
    if (spec.field === withParts && spec.variant !== 'date' && asksForParts(spec))
      planner.report(spec, 'parts', 'only a whole date has parts');
  },
};
