import type { Meaning } from '../../core/extending/meaning.js';
import { readText } from '../../core/markup/attributes.js';
import { refuseUnknown } from '../../core/markup/mistakes.js';
import type { MessageKey } from '../../core/messages/en.js';
import type { Rule } from '../../core/rules/rule.js';
import type { Traits } from '../../core/subject/subject.js';
import { isDomainName, parseUrl } from '../../core/values/addresses.js';
import { latinDigits } from '../../core/values/digits.js';
import { own, toText } from '../../core/values/values.js';

// Every test here takes linear time: no repeated part of a pattern can match the same text in two ways.

type Format = (text: string, today: () => string) => boolean;

const US_STATES =
  'AK AL AR AS AZ CA CO CT DC DE FL GA GU HI IA ID IL IN KS KY LA MA MD ME MI MN MO MP MS MT NC ND NE NH NJ NM NV NY OH OK OR PA PR RI SC SD TN TX UT VA VI VT WA WI WV WY AA AE AP';
const CA_PROVINCES = 'AB BC MB NB NL NS NT NU ON PE QC SK YT';

const matching =
  (pattern: RegExp): Format =>
  (text) =>
    pattern.test(text);
const codeIn =
  (codes: string): Format =>
  (text) =>
    /^[a-z]{2}$/i.test(text) && codes.includes(text.toUpperCase());

function isIpAddress(text: string): boolean {
  if (text.includes(':')) return /^[\da-f:.]{2,45}$/i.test(text) && parseUrl(`http://[${text}]`) !== undefined;
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){4}$/.test(`${text}.`);
}

/** The Luhn check. */
function isCardNumber(text: string): boolean {
  const digits = text.replace(/[ -]/g, '');
  const weigh = (digit: number, place: number): number => (place % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit);
  return (
    /^\d{12,19}$/.test(digits) &&
    [...digits].reverse().reduce((sum, digit, place) => sum + weigh(Number(digit), place), 0) % 10 === 0
  );
}

function isUnexpired(text: string, today: () => string): boolean {
  const [, month, year] = /^(0?[1-9]|1[0-2]) ?[/-]? ?(?:20)?(\d\d)$/.exec(text) ?? [];
  return month !== undefined && `20${year}-${month.padStart(2, '0')}` >= today().slice(0, 7);
}

const FORMATS: Record<string, Format> = {
  integer: matching(/^[+-]?\d+$/),
  alpha: matching(/^[\p{L}\p{M}]+$/u),
  alphanumeric: matching(/^[\p{L}\p{M}\p{Nd}]+$/u),
  printable: (text) => !/[^\P{Cc}\n\t]/u.test(text),
  hostname: (text) => text.length <= 253 && isDomainName(text),
  ip: isIpAddress,
  phone: (text) => /^\+?\d{7,15}$/.test(text.replace(/[ ().\-/]/g, '')),
  card: isCardNumber,
  'card-expiry': isUnexpired,
  'us-phone': (text) => /^(?:\+?1)?[2-9]\d\d[2-9]\d{6}$/.test(text.replace(/[ ().-]/g, '')),
  'us-zip': matching(/^\d{5}(?:[ -]?\d{4})?$/),
  'us-state': codeIn(US_STATES),
  'ca-postcode': matching(/^(?!.*[DFIOQU])[A-VXY]\d[A-Z][ -]?\d[A-Z]\d$/i),
  'ca-province': codeIn(CA_PROVINCES),
} satisfies Partial<Record<MessageKey, Format>>;

const takesDigits = ({ attributes }: Traits): boolean =>
  /^\s*(integer|ip|(us-)?phone|card|us-zip|ca-postcode)/.test(readText(attributes.format));

/** A built-in format, such as `integer`, `phone` or `card`. */
export const format: Rule<string, 'field'> = {
  prepare(argument) {
    const name = readText(argument).trim();
    const matches = own(FORMATS, name) ?? refuseUnknown('format', name, Object.keys(FORMATS));
    return {
      message: name as MessageKey,
      placeholders: (_lang, { context }) => ({ example: `09/${Number(context.today().slice(2, 4)) + 2}` }),
      holds: (value, { context }) => matches(toText(value), context.today),
    };
  },
};

declare module '../../core/rules/index.js' {
  interface FeatureRules {
    format: typeof format;
  }
}

export const meaning: Meaning = {
  rules: { format },
  // Back ends, and `min` and `max`, read only Latin digits.
  hooks: { firstFilters: (spec) => (takesDigits(spec) ? [latinDigits] : []) },
};
