import { formatAmount } from '../fields/amounts.js';
import { readText } from '../markup/attributes.js';
import { fill, translate, type Placeholders } from '../messages/translate.js';
import type { Subject, Traits } from '../subject/subject.js';
import { decimals } from '../values/arithmetic.js';
import { formatMoment, readMoment } from '../values/dates.js';
import { isAnswered, own, toNumber, toText, type Value } from '../values/values.js';

export const MENTION = /\{([\p{L}\p{M}\d_.-]+)\}/gu;

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** A `step` of 0.01 shows 1.5 as 1.50. */
const placesOf = (field?: Traits): number => decimals(toNumber(field?.attributes.step) ?? 0);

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
    return formatAmount(shown, lang, { attributes, isOutput }, placesOf(source) || placesOf(field));
  }
  const moment = field?.type === 'date-field' || field?.isOutput ? readMoment(value) : undefined;
  return moment ? formatMoment(moment, lang) : text;
}

/** A field's own answer, as an output or a review shows it. */
export function displayAnswer(node: Subject, value: Value, lang: string): string {
  const text = displayValue(value, lang, node.spec, node);
  node.context.spendOnText?.(text.length);
  return text;
}

/** Replaces each `{name}`, and each of the `placeholders`. One pass, so that an answer is never read as a name. */
export function fillInAnswers(
  node: Subject,
  given: unknown,
  lang: string,
  placeholders?: Placeholders,
  within?: boolean,
): string {
  const { mentions } = node.spec;
  const text = readText(given);
  if (!mentions && !placeholders) return text;
  return text.replace(MENTION, (whole, name: string) => {
    const mention = mentions?.get(name);
    if (!mention || own(placeholders ?? {}, name) !== undefined) return fill(whole, lang, placeholders ?? {});
    const answer = displayValue(mention.read(node), lang, mention.field, mention.find?.(node), within, node.context);
    node.context.spendOnText?.(answer.length);
    // Among right-to-left words, the groups of a phone or card number would show in reverse.
    return RIGHT_TO_LEFT.test(text) && /\d[^\d.,]+\d|[+-]\d/.test(answer) ? `\u2068${answer}\u2069` : answer;
  });
}

/** An attribute that holds words, such as `add-label`, with its `{names}` filled in. */
export const wordsOf = (node: Subject, attribute: string, lang: string, placeholders?: Placeholders): string =>
  fillInAnswers(node, node.spec.setting(attribute), lang, placeholders).trim();

/** Without a `row-label`, a row is called after its repeat: "Address 2". */
export function labelOf(node: Subject, lang: string): string {
  const { number } = node;
  if (number)
    return (
      wordsOf(node, 'row-label', lang, { number }) ||
      translate('row', lang, { label: labelOf(node.parent!, lang), number }).trim()
    );
  return fillInAnswers(node, node.spec.label, lang);
}

export function headingOf(page: Subject, lang: string): string {
  return fillInAnswers(page, page.spec.attributes.heading ?? page.spec.label, lang);
}

/** The labels of the containers of these types that an element stands in, which tell one "City" from another. */
export function placeOf({ parent }: Subject, lang: string, types: string[]): string {
  const labels: string[] = [];
  for (let node = parent; node; node = node.parent)
    if (types.includes(node.spec.type)) labels.unshift(labelOf(node, lang));
  return labels.filter(Boolean).join(' · ');
}
