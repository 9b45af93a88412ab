import type { Test } from '../subject/issue.js';
import { isDomainName, parseUrl } from '../values/addresses.js';
import { own, toText } from '../values/values.js';
import type { BuiltInType } from './field-type.js';

/** As HTML defines it. */
function isEmail(text: string): boolean {
  const local = /^[\w.!#$%&'*+/=?^`{|}~-]+@/.exec(text);
  return local !== null && isDomainName(text.slice(local[0].length));
}

function isWebAddress(text: string): boolean {
  // A host that is longer than any real one would take quadratic time to parse.
  return /^https?:\/\/(?![/\\]*[^/\\?#]{1000})\S+$/i.test(text) && parseUrl(text) !== undefined;
}

const TESTS: Record<string, Test> = {
  email: { message: 'email', holds: (value) => isEmail(toText(value)) },
  url: { message: 'url', holds: (value) => isWebAddress(toText(value)) },
};

/** No browser sends a line break from an `<input>`, and one could start a new header in a mail. */
export const ONE_LINE: Test = { message: 'one-line', holds: (value) => !toText(value).includes('\n') };

export const plainText: BuiltInType = { empty: '' };

export const textField: BuiltInType = {
  empty: '',
  attributes: ['type'],
  variants: ['text', 'email', 'url', 'tel', 'password', 'search'],
  test: ({ variant }) => own(TESTS, variant) ?? ONE_LINE,
};
