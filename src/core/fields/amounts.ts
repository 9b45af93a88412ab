import { readFlag, readText } from '../markup/attributes.js';
import type { Attributes } from '../markup/definition.js';
import { refuse } from '../markup/mistakes.js';
import { settingOf } from '../registry/registry.js';
import type { Traits } from '../subject/subject.js';
import { numberFormat } from '../values/locale.js';
import { escapePattern } from '../values/text.js';

export const currencyOf = (attributes: Attributes): string => {
  const code = readText(settingOf(attributes, 'currency')).trim();
  return /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : '';
};

export const unitOf = (attributes: Attributes): string => readText(settingOf(attributes, 'unit')).trim();

export function checkCurrency(currency: unknown): void {
  if (!currencyOf({ currency }))
    refuse(`"${readText(currency)}" is not a code such as EUR. For anything else, use unit`);
}

/** A currency's sign, whether that stands before the number, and how many decimals it has. */
export function describeCurrency(
  currency: string,
  lang: string,
  currencyDisplay?: 'narrowSymbol',
): [string, boolean, number] {
  const format = numberFormat(lang, { style: 'currency', currency, currencyDisplay });
  const parts = format.formatToParts(1);
  const place = (type: string): number => parts.findIndex((part) => part.type === type);
  return [
    parts[place('currency')]!.value,
    place('currency') < place('integer'),
    format.resolvedOptions().maximumFractionDigits!,
  ];
}

/** Takes off the field's own currency or unit, where that was typed too. Another one stays, and is refused. */
export function withoutSigns(typed: string, attributes: Attributes, lang: string): string {
  const currency = currencyOf(attributes);
  const symbols = currency
    ? [lang, 'en'].flatMap((each) => [
        describeCurrency(currency, each)[0],
        describeCurrency(currency, each, 'narrowSymbol')[0],
      ])
    : [];
  const unit = unitOf(attributes);
  return [unit, currency, ...symbols].reduce((text, sign) => {
    const quoted = escapePattern(sign);
    // Milli is not mega, nor a bit a byte.
    const flags = sign === unit && /^m|b/i.test(sign) ? '' : 'i';
    return sign ? text.trim().replace(new RegExp(`^([+−-]?)${quoted} ?|${quoted}$`, flags), '$1') : text;
  }, typed);
}

/** A number with its field's currency, unit and grouping. */
export function formatAmount(
  number: number,
  lang: string,
  { attributes, isOutput }: Pick<Traits, 'attributes' | 'isOutput'>,
  places = 0,
): string {
  const currency = currencyOf(attributes);
  const options: Intl.NumberFormatOptions = {};
  if (currency) {
    Object.assign(options, { style: 'currency', currency });
    places = Math.max(places, describeCurrency(currency, lang)[2]);
  }
  if (!readFlag(settingOf(attributes, 'grouping') ?? true)) options.useGrouping = false;
  if (places || currency) {
    options.minimumFractionDigits = Math.min(places, 12);
    // What was typed shows whole.
    options.maximumFractionDigits = currency && isOutput ? options.minimumFractionDigits : 20;
  } else options.maximumSignificantDigits = 21;
  return `${numberFormat(lang, options).format(number)} ${unitOf(attributes)}`.trim();
}
