import { fallbackOf } from '../../core/messages/translate.js';
import { featuresCalledFor } from '../../core/plan/called-for.js';
import { knownTypes } from '../../core/plan/known-words.js';
import { planForm } from '../../core/plan/plan.js';
import { readDefinition } from '../../core/plan/read-definition.js';
import { HAND_OVER } from '../../core/post/hand-over.js';
import { catalogue } from '../../core/registry/catalogue.js';
import { attributeOf, descendants, htmlTree, languageOf, type HtmlElement } from '../markup/html-tree.js';
import { readMarkup, readPage, type Markup } from '../markup/page.js';
import { enclosingForm } from '../markup/plain-inputs.js';
import { isKnownAttribute } from '../markup/slips.js';

/** What the forms of some pages call for. */
export interface Needs {
  features: string[];
  /** Of those that were on offer. */
  languages: string[];
}

/** The language that has the messages for this tag. None for English. */
export function nearestLanguage(lang: string, onOffer: string[]): string | undefined {
  for (let tag = lang.toLowerCase(); tag; tag = fallbackOf(tag)) {
    const found = onOffer.find((name) => name.toLowerCase() === tag);
    if (found) return found;
  }
  return undefined;
}

const isFileInput = (element: HtmlElement): boolean =>
  element.tagName === 'input' && attributeOf(element, 'type')?.toLowerCase() === 'file';

/** Throws a `MarkupError` for a page with no form. */
export function needsOf(pages: Markup[], onOffer: string[], params?: Record<string, unknown>): Needs {
  const features = new Set<string>();
  const tags = new Set<string>();
  const known = knownTypes();
  for (const markup of pages) {
    const text = readMarkup(markup);
    for (const form of readPage(text).forms) {
      const plan = planForm(readDefinition(htmlTree, form), params);
      const specs = plan.order.filter(({ type }) => type !== 'row');
      // The page's own script may define the elements and attributes that are not known here.
      const more = [
        specs.some(({ definition }) => !known.includes(definition.type)) ? 'own-field' : '',
        specs.some((spec) => Object.keys(spec.attributes).some((name) => !isKnownAttribute(spec, name)))
          ? 'own-rule'
          : '',
        text.includes(HAND_OVER) ? 'server-drawing' : '',
        descendants(enclosingForm(form) ?? form).some(isFileInput) ? 'file-input' : '',
      ];
      for (const name of featuresCalledFor(plan, catalogue, more)) features.add(name);
      for (const { definition } of plan.order) tags.add(languageOf(definition.source as HtmlElement));
    }
  }
  return {
    features: [...features],
    languages: [...new Set([...tags].flatMap((tag) => nearestLanguage(tag, onOffer) ?? []))],
  };
}
