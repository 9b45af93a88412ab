import type { Definition } from '../markup/definition.js';
import { registry } from '../registry/registry.js';
import { own } from '../values/values.js';
import { EXTRAS } from './extras.js';
import type { BuiltInType } from './field-type.js';
import { plainText, textField } from './text-field.js';

/** By tag, without `hf-`. Features add theirs. */
export const FIELD_TYPES: Record<string, BuiltInType> = {
  'text-field': textField,
  'text-area': plainText,
  'hidden-field': { empty: '', attributes: ['expression'] },
};

export function fieldType({ type, isExtra }: Definition): BuiltInType | undefined {
  return isExtra ? EXTRAS[type]!.field : (registry.fields.get(type) ?? own(FIELD_TYPES, type));
}

/** The elements that features add and that hold no answer, without `hf-`. */
export const FEATURE_ELEMENTS: string[] = [];
