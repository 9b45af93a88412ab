import type { Attributes } from '../markup/definition.js';
import { isHeldExactly, toNumber } from '../values/values.js';
import { withoutSigns } from './amounts.js';
import type { BuiltInType } from './field-type.js';
import { respellNumber } from './typed-number.js';

function plainly(text: string, attributes: Attributes, typedIn?: string): string {
  const lang = typedIn ?? 'en';
  return !typedIn && toNumber(text) !== null ? text : respellNumber(withoutSigns(text, attributes, lang), lang);
}

export const numberField: BuiltInType = {
  attributes: ['currency', 'unit', 'grouping'],
  parse(typed, attributes, typedIn) {
    const text = plainly(typed, attributes, typedIn);
    return isHeldExactly(text) ? (toNumber(text) ?? undefined) : undefined;
  },
  expected: ({ attributes }, text = '', typedIn) =>
    toNumber(plainly(text, attributes, typedIn)) === null
      ? { message: 'number', placeholders: () => ({ example: 12.5 }) }
      : { message: 'digits' },
};
