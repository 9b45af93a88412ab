import { isHeldExactly, toNumber } from '../values/values.js';
import type { BuiltInType } from './field-type.js';
import { respellNumber } from './typed-number.js';

const plainly = (text: string, typedIn?: string): string =>
  !typedIn && toNumber(text) !== null ? text : respellNumber(text, typedIn ?? 'en');

export const numberField: BuiltInType = {
  parse(typed, _attributes, typedIn) {
    const text = plainly(typed, typedIn);
    return isHeldExactly(text) ? (toNumber(text) ?? undefined) : undefined;
  },
  expected: (_spec, text = '', typedIn) =>
    toNumber(plainly(text, typedIn)) === null
      ? { message: 'number', placeholders: () => ({ example: 12.5 }) }
      : { message: 'digits' },
};
