import { readText } from '../markup/attributes.js';
import { fill, translate, type Placeholders } from '../messages/translate.js';
import { hooks } from '../hooks/hooks.js';
import type { Subject } from '../subject/subject.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    fillInMentions(node: Subject, text: string, lang: string, placeholders: Placeholders, within?: boolean): string;
  }
}

export const MENTION = /\{([\p{L}\p{M}\d_.-]+)\}/gu;

/** Replaces each `{name}`, and each of the `placeholders`.  */
export function fillInAnswers(
  node: Subject,
  given: unknown,
  lang: string,
  placeholders?: Placeholders,
  within?: boolean,
): string {
  const text = readText(given);
  if (node.spec.mentions) return hooks.fillInMentions!(node, text, lang, placeholders ?? {}, within);
  return placeholders ? fill(text, lang, placeholders) : text;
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
