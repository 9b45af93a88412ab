import { toNumber } from '../values.js';
import type { BuiltInType } from './field-type.js';
import { readTypedNumber } from './typed-number.js';

export const numberField: BuiltInType = {
  parse: (text, _attributes, typedIn) =>
    (typedIn ? null : toNumber(text)) ?? readTypedNumber(text, typedIn ?? 'en') ?? undefined,
  expected: () => ({ message: 'number', placeholders: () => ({ example: 12.5 }) }),
};
