import type { BuiltInType } from '../fields/field-type.js';
import type { Attributes } from '../markup/definition.js';
import { translate } from '../messages/translate.js';
import { hooks } from '../hooks/hooks.js';
import type { Subject, Traits } from '../subject/subject.js';
import { formatMoment, readMoment } from '../values/dates.js';
import { decimals } from '../values/exact.js';
import { decimalOptions, numberFormat } from '../values/locale.js';
import { isAnswered, toNumber, toText, type Value } from '../values/values.js';
import { fillInAnswers } from './words.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    formatAmount(number: number, lang: string, field: Amount, places: number): string;
    /** How many decimals a field's currency has, if it has one. */
    currencyPlaces(attributes: Attributes, lang: string): number | undefined;
    /** Takes off the field's own currency or unit, where that was typed too. */
    withoutSigns(typed: string, attributes: Attributes, lang: string): string;
  }
}

export type Amount = Pick<Traits, 'attributes' | 'isOutput'>;

/** A `step` of 0.01 shows 1.5 as 1.50. */
const placesOf = (field?: Traits): number => decimals(toNumber(field?.attributes.step) ?? 0);

/** A number with at least so many decimals, and with its field's currency, unit and grouping. */
export const displayNumber = (number: number, lang: string, field: Amount, places = 0): string =>
  hooks.formatAmount?.(number, lang, field, places) ?? numberFormat(lang, decimalOptions(places)).format(number);

/**
 * A value as a person reads it: an option's label, a local number or date, and never a password.
 * `node` is the element that holds it. Without one, or `within` another's label, an option's own `{names}` stay as they are.
 */
export function displayValue(
  value: Value,
  lang: string,
  source?: Traits,
  node?: Subject,
  within?: boolean,
  context = node?.context,
): string {
  const field = source?.shows?.field ?? source;
  if (Array.isArray(value)) {
    return value
      .filter(isAnswered)
      .map((item) => displayValue(item, lang, source, node, within, context))
      .join(', ');
  }
  if (typeof value === 'boolean') return translate(value ? 'yes' : 'no', lang);
  if (!isAnswered(value)) return '';
  if (field?.variant === 'password') return '••••••••';
  const text = toText(value);
  const holder = node && source?.shows ? source.shows.find?.(node) : node;
  const options = (context && field?.optionsFor?.(context, lang)) ?? field?.options;
  const label = options?.find((option) => option.value === text)?.label;
  if (label !== undefined) return holder && !within ? fillInAnswers(holder, label, lang, {}, true) : label;
  if (typeof value === 'number') {
    const isOutput = field?.isOutput === true;
    // What was typed shows whole. A third, say, shows as far as it is sure.
    const shown = isOutput && !Number.isInteger(value) ? Number(value.toPrecision(15)) : value;
    const attributes = { ...field?.attributes, ...source?.attributes };
    return displayNumber(shown, lang, { attributes, isOutput }, placesOf(source) || placesOf(field));
  }
  const type: BuiltInType | undefined = field?.field;
  const moment = type?.kind === 'date' || field?.isOutput ? readMoment(value) : undefined;
  return moment ? formatMoment(moment, lang) : text;
}

/** A field's own answer, as an output or a review shows it. */
export function displayAnswer(node: Subject, value: Value, lang: string): string {
  const text = displayValue(value, lang, node.spec, node);
  node.context.spendOnText?.(text.length);
  return text;
}
