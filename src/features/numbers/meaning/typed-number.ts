import { latinDigits, withoutDirectionMarks } from '../../../core/values/digits.js';
import { perLanguage } from '../../../core/values/locale.js';

const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
// Inner groups may have two digits, as in India.
const GROUPED = /^([+-]?[1-9]\d{0,2}([ ',.])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,٫](\d*))?$/;

/** With Latin digits and plain signs. */
export const plainCharacters = (typed: string): string =>
  withoutDirectionMarks(latinDigits(typed))
    .replace(/[，．＋]/g, (sign) => sign.normalize('NFKC'))
    .replace(/[−–－]/g, '-')
    .replace(/[’٬]/g, "'")
    .replace(/\s/g, ' ')
    .trim();

export const decimalMark = perLanguage((lang) => ((1.5).toLocaleString(lang).includes(',') ? ',' : '.'));

const groupMark = perLanguage((lang) => /\D/.exec((1e7).toLocaleString(lang, { numberingSystem: 'latn' }))?.[0]);

/**
 * The mark in `1,234` or `1.234` may group thousands or start decimals. The language settles it, unless it never uses
 * that mark, or it would give three decimals where a person cannot be expected to mean them.
 */
export function readsTwoWays(text: string, lang: string, takesThreeDecimals: () => boolean): boolean {
  const mark = AMBIGUOUS.exec(text)?.[1];
  return mark !== undefined && (mark === decimalMark(lang) ? !takesThreeDecimals() : mark !== groupMark(lang));
}

/** Spells a number as people write it with a plain decimal point. Only `1,234` and `1.234` need the language. */
export function respellNumber(text: string, lang: string): string {
  const mark = AMBIGUOUS.exec(text)?.[1];
  const grouped = !(mark && mark === decimalMark(lang)) && GROUPED.exec(text);
  return grouped ? `${grouped[1]!.replaceAll(grouped[2]!, '')}.${grouped[3] ?? ''}` : text.replace(/[,٫]/, '.');
}
