import type { Amount } from '../../core/display/values.js';
import type { Meaning } from '../../core/extending/meaning.js';
import { readFlag, readText } from '../../core/markup/attributes.js';
import type { Attributes } from '../../core/markup/definition.js';
import { refuse } from '../../core/markup/mistakes.js';
import { settingOf } from '../../core/registry/registry.js';
import { decimalOptions, numberFormat } from '../../core/values/locale.js';
import { escapePattern } from '../../core/values/text.js';

export const currencyOf = (attributes: Attributes): string => {
  const code = readText(settingOf(attributes, 'currency')).trim();
  return /^[a-z]{3}$/i.test(code) ? code.toUpperCase() : '';
};

export const unitOf = (attributes: Attributes): string => readText(settingOf(attributes, 'unit')).trim();

function checkCurrency(currency: unknown): void {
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
function withoutSigns(typed: string, attributes: Attributes, lang: string): string {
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

function currencyPlaces(attributes: Attributes, lang: string): number | undefined {
  const currency = currencyOf(attributes);
  return currency ? describeCurrency(currency, lang)[2] : undefined;
}

function formatAmount(number: number, lang: string, { attributes, isOutput }: Amount, least: number): string {
  const currency = currencyOf(attributes);
  const places = Math.min(12, Math.max(least, currencyPlaces(attributes, lang) ?? 0));
  const options: Intl.NumberFormatOptions = currency
    ? // What was typed shows whole.
      { style: 'currency', currency, minimumFractionDigits: places, maximumFractionDigits: isOutput ? places : 20 }
    : decimalOptions(places);
  if (!readFlag(settingOf(attributes, 'grouping') ?? true)) options.useGrouping = false;
  return `${numberFormat(lang, options).format(number)} ${unitOf(attributes)}`.trim();
}

export const meaning: Meaning = {
  hooks: { formatAmount, currencyPlaces, withoutSigns },
  planField(planner, spec) {
    if (spec.type === 'number-field' || spec.type === 'output') planner.attemptSetting(spec, 'currency', checkCurrency);
  },
};
