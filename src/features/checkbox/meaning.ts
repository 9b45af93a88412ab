import type { Meaning } from '../../core/extending/meaning.js';
import type { BuiltInType } from '../../core/fields/field-type.js';
import { readFlag, readText } from '../../core/markup/attributes.js';
import { refuse } from '../../core/markup/mistakes.js';

function parse(text: string): boolean | undefined {
  if (/^\s*(1|true|t|yes|y|on)\s*$/i.test(text)) return true;
  return /^\s*(0|false|f|no|n|off)\s*$/i.test(text) ? false : undefined;
}

const checkboxField: BuiltInType = {
  empty: false,
  attributes: ['checked'],
  parse,
  readDefault({ checked, value }) {
    if (checked != null) return readFlag(checked);
    return (
      parse(readText(value) || 'false') ?? refuse('this is the default, true or false; a ticked box always posts 1')
    );
  },
};

export const meaning: Meaning = { fields: { 'checkbox-field': checkboxField } };
