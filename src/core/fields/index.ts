import type { Definition } from '../markup/definition.js';
import { registry } from '../registry/registry.js';
import { own } from '../values/values.js';
import { checkboxField } from './checkbox-field.js';
import { dateField } from './date-field.js';
import { EXTRAS } from './extras.js';
import type { BuiltInType } from './field-type.js';
import { numberField } from './number-field.js';
import { plainText, textField, wrapperField } from './text-field.js';

export const FIELD_TYPES: Readonly<Record<string, BuiltInType>> = {
  'text-field': textField,
  'text-area': plainText,
  'hidden-field': { empty: '', attributes: ['expression'] },
  field: wrapperField,
  'number-field': numberField,
  'date-field': dateField,
  'checkbox-field': checkboxField,
  'select-field': { options: true, attributes: ['multiple'] },
  'radio-group': { options: true, attributes: ['clearable'] },
  'checkbox-group': { options: true, empty: [] },
  'file-field': { empty: [], holdsFiles: true, attributes: ['multiple'], expected: () => ({ message: 'file' }) },
  output: { attributes: ['expression', 'currency', 'unit', 'grouping'] },
};

export function fieldType({ type, isExtra }: Definition): BuiltInType | undefined {
  return isExtra ? EXTRAS[type]![1] : (registry.fields.get(type) ?? own(FIELD_TYPES, type));
}
