import type { Meaning } from '../../../core/extending/meaning.js';
import type { BuiltInType } from '../../../core/fields/field-type.js';
import type { Attributes } from '../../../core/markup/definition.js';
import { hooks } from '../../../core/hooks/hooks.js';
import { decimals } from '../../../core/values/exact.js';
import { isHeldExactly, toNumber } from '../../../core/values/values.js';
import { decimalMark, plainCharacters, readsTwoWays, respellNumber } from './typed-number.js';

/** Follows a posted number that could be read two ways, so that no server takes `1.250` for a plain decimal. */
const IN_DOUBT = '?';

const isInDoubt = (text: string, attributes: Attributes, lang: string): boolean =>
  readsTwoWays(
    text,
    lang,
    () => Math.max(hooks.currencyPlaces?.(attributes, lang) ?? 3, decimals(toNumber(attributes.step) ?? 0)) >= 3,
  );

/** Gives the text with a plain decimal point, or else the digits and the mark that could be read two ways. */
function readTyped(typed: string, attributes: Attributes, typedIn?: string): { plain: string; doubt?: string } {
  if (!typedIn && toNumber(typed) !== null) return { plain: typed };
  const lang = typedIn ?? 'en';
  const text = plainCharacters(hooks.withoutSigns?.(typed, attributes, lang) ?? typed);
  const doubt = /^([+-]?\d{1,3}[.,]\d{3})\?$/.exec(text)?.[1] ?? (isInDoubt(text, attributes, lang) ? text : undefined);
  return { plain: doubt ? '' : respellNumber(text, lang), doubt };
}

/** Spells a number for its control, in such a way that typing it gives the same number. */
function spellNumber(number: number, attributes: Attributes, lang: string): string {
  const places = hooks.currencyPlaces?.(attributes, lang) ?? 0;
  const plain = decimals(number) < places && Math.abs(number) < 1e13 ? number.toFixed(places) : String(number);
  const text = plain.replace('.', decimalMark(lang));
  return isInDoubt(text, attributes, lang) ? `${text}0` : text;
}

export const numberField: BuiltInType = {
  kind: 'number',
  attributes: ['currency', 'unit', 'grouping'],
  spell: spellNumber,
  // A point in a post is always a decimal point.
  needsLanguage: (text) => text.includes(','),
  parse(typed, attributes, typedIn) {
    // Most posted numbers are small and whole.
    if (/^\d{1,15}$/.test(typed)) return Number(typed);
    const { plain } = readTyped(typed, attributes, typedIn);
    return isHeldExactly(plain) ? (toNumber(plain) ?? undefined) : undefined;
  },
  expected({ attributes }, text = '', typedIn) {
    const { plain, doubt } = readTyped(text, attributes, typedIn);
    if (doubt)
      return {
        message: 'two-ways',
        placeholders: (lang) => ({
          one: doubt.replace(/[.,]/, ''),
          other: spellNumber(Number(doubt.replace(',', '.')), attributes, lang),
        }),
      };
    return toNumber(plain) === null
      ? { message: 'number', placeholders: () => ({ example: 12.5 }) }
      : { message: 'digits' };
  },
  postUnreadable(text, attributes, typedIn) {
    const { doubt } = readTyped(text, attributes, typedIn);
    return doubt ? doubt + IN_DOUBT : text;
  },
};

export const meaning: Meaning = { fields: { 'number-field': numberField } };
