import { isDomainName } from '../rules/formats.js';
import type { Test } from '../rules/rule.js';
import { own, toText } from '../values.js';
import type { BuiltInType } from './field-type.js';

/** As HTML defines it. */
function isEmail(text: string): boolean {
  const local = /^[\w.!#$%&'*+/=?^`{|}~-]+@/.exec(text);
  return local !== null && isDomainName(text.slice(local[0].length));
}

function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

const TESTS: Record<string, Test> = {
  email: { message: 'email', holds: (value) => isEmail(toText(value)) },
  url: { message: 'url', holds: (value) => isWebAddress(toText(value)) },
};

export const plainText: BuiltInType = { empty: '' };

export const textField: BuiltInType = {
  empty: '',
  attributes: ['type'],
  variants: ['text', 'email', 'url', 'tel', 'password', 'search'],
  test: ({ variant }) => own(TESTS, variant),
};
