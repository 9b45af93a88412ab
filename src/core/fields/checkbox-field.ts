import type { BuiltInType } from './field-type.js';

export const checkboxField: BuiltInType = {
  empty: false,
  attributes: ['checked'],
  parse(text) {
    if (/^\s*(1|true|t|yes|y|on)\s*$/i.test(text)) return true;
    return /^\s*(0|false|f|no|n|off)\s*$/i.test(text) ? false : undefined;
  },
};
