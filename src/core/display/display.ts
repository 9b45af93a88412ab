import { readText } from '../markup/attributes.js';
import { translate } from '../messages/translate.js';
import type { Subject, Traits } from '../subject/subject.js';
import { decimals } from '../values/arithmetic.js';
import { formatMoment, readMoment } from '../values/dates.js';
import { formatNumber } from '../values/locale.js';
import { isAnswered, toNumber, toText, type Value } from '../values/values.js';

export const MENTION = /\{([\p{L}\p{M}\d_.-]+)\}/gu;

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** A `step` of 0.01 shows 1.5 as 1.50. */
const placesOf = (field?: Traits): number => decimals(toNumber(field?.attributes.step) ?? 0);

/** A value as a person reads it: an option's label, a local number or date, and never a password. */
export function displayValue(value: Value, lang: string, source?: Traits): string {
  const field = source?.shows ?? source;
  if (Array.isArray(value)) {
    return value
      .filter(isAnswered)
      .map((item) => displayValue(item, lang, source))
      .join(', ');
  }
  if (typeof value === 'boolean') return translate(value ? 'yes' : 'no', lang);
  if (!isAnswered(value)) return '';
  if (field?.variant === 'password') return '••••••••';
  const text = toText(value);
  const label = field?.options?.find((option) => option.value === text)?.label;
  if (label !== undefined) return label;
  if (typeof value === 'number') {
    // What was typed shows whole. A third, say, shows as far as it is sure.
    const shown = field?.isOutput && !Number.isInteger(value) ? Number(value.toPrecision(15)) : value;
    return formatNumber(shown, lang, placesOf(source) || placesOf(field));
  }
  const moment = field?.type === 'date-field' || field?.isOutput ? readMoment(value) : undefined;
  return moment ? formatMoment(moment, lang) : text;
}

/** Replaces each `{name}` in a label, hint or heading. One pass, so that an answer is never read as a name. */
export function fillInAnswers(node: Subject, text: string, lang: string): string {
  const { mentions } = node.spec;
  if (!mentions) return text;
  return text.replace(MENTION, (whole, name: string) => {
    const operand = mentions.get(name);
    const answer = operand ? displayValue(operand.read(node), lang, operand.field) : whole;
    // Among right-to-left words, the groups of a phone or card number would show in reverse.
    return RIGHT_TO_LEFT.test(text) && /\d[^\d.,]+\d|[+-]\d/.test(answer) ? `\u2068${answer}\u2069` : answer;
  });
}

/** A row is called after its repeat: "Address 2". */
export function labelOf(node: Subject, lang: string): string {
  if (node.number) return translate('row', lang, { label: labelOf(node.parent!, lang), number: node.number }).trim();
  return fillInAnswers(node, node.spec.label, lang);
}

export function headingOf(page: Subject, lang: string): string {
  return fillInAnswers(page, readText(page.spec.attributes.heading ?? page.spec.label), lang);
}

/** The labels of the containers of these types that an element stands in, which tell one "City" from another. */
export function placeOf({ parent }: Subject, lang: string, types: string[]): string {
  const labels: string[] = [];
  for (let node = parent; node; node = node.parent)
    if (types.includes(node.spec.type)) labels.unshift(labelOf(node, lang));
  return labels.filter(Boolean).join(' · ');
}
