import { registry } from '../registry.js';
import { own } from '../values.js';
import { checkboxField } from './checkbox.js';
import { dateField } from './date.js';
import type { BuiltInType } from './field-type.js';
import { numberField } from './number.js';
import { plainText, textField, wrapperField } from './text.js';

export const FIELD_TYPES: Readonly<Record<string, BuiltInType>> = {
  'text-field': textField,
  'text-area': plainText,
  'hidden-field': plainText,
  field: wrapperField,
  'number-field': numberField,
  'date-field': dateField,
  'checkbox-field': checkboxField,
  'select-field': { options: true, attributes: ['multiple'] },
  'radio-group': { options: true },
  'checkbox-group': { options: true, empty: [] },
  'file-field': { empty: [], attributes: ['multiple'], expected: () => ({ message: 'file' }) },
  output: { attributes: ['expression'] },
};

export function fieldType(type: string): BuiltInType | undefined {
  return registry.fields.get(type) ?? own(FIELD_TYPES, type);
}
