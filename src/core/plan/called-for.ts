import { MENTION } from '../display/words.js';
import { readText } from '../markup/attributes.js';
import type { Listing } from '../registry/catalogue.js';
import { registry } from '../registry/registry.js';
import type { Plan } from './plan.js';
import { HOLDS_WORDS } from './vocabulary.js';

const hasMention = (text: string): boolean => text.includes('{') && text.search(MENTION) >= 0;

/** Everything in a form that may call for a feature. docs/architecture.md lists the kinds. */
function marksOf({ order, marks: inExpressions }: Plan): Set<string> {
  const marks = new Set(inExpressions);

  for (const spec of order) {
    const { type, slots, options } = spec.definition;
    const isAuthors = registry.fields.has(type);
    marks.add(isAuthors ? 'own-field' : `hf-${type}`);
    if (slots ?? options.some(({ rich }) => rich)) marks.add('html-label');
    if (options.some(({ text, attributes }) => hasMention(readText([text, attributes.label, attributes.hint]))))
      marks.add('{name}');
    for (const name in spec.attributes) {
      const value = spec.attributes[name];
      if (value == null) continue;
      // An author's rule of the same name runs beside a rule of the library's, and not in its place.
      marks.add(`rule[${name}]`);
      if (spec.setting(name) != null) marks.add(`[${name}]`).add(`hf-${type}[${name}]`);
      if (registry.rules.has(name) || typeof value === 'function') marks.add('own-rule');
      if ((name === 'options' || HOLDS_WORDS.test(name)) && hasMention(readText(value))) marks.add('{name}');
    }
  }
  return marks;
}

/** The names of those of these features that a form calls for. `more` are marks that its plan cannot tell of. */
export function featuresCalledFor(plan: Plan, among: Listing[], more: unknown[] = []): string[] {
  const marks = among.length > 0 ? marksOf(plan) : undefined;
  return among.flatMap(({ name, calledFor }) =>
    calledFor.some((mark) => marks!.has(mark) || more.includes(mark)) ? name : [],
  );
}
