import { labelOf } from '../../../core/display/words.js';
import { translate } from '../../../core/messages/translate.js';
import { isBlank } from '../../../core/pages/blank.js';
import { hooks } from '../../../core/hooks/hooks.js';
import type { FormNode } from '../../../core/state/form-node.js';
import type { Subject } from '../../../core/subject/subject.js';
import { optionText } from '../../../core/values/text.js';
import type { Value } from '../../../core/values/values.js';
import type { Binding } from '../../controller/binding.js';
import { isBound, type Form } from '../../controller/form.js';

declare module '../../../core/hooks/hooks.js' {
  interface Hooks {
    displayAnswer(node: Subject, value: Value, lang: string): string;
  }
}

const MOST_NAMED = 3;
const LONGEST_PROSE = 300;

/** The label of the first question in it, or else the words of its prose. */
function describe(form: Form, { node, element }: Binding): string {
  let label = '';
  node.walkVisible((inner) => {
    if (inner.spec.isQuestion || (inner.spec.isContainer && !isBlank(inner))) label ||= labelOf(inner, form.lang);
  });
  if (label) return translate('revealed', form.lang, { label });
  const words = optionText(
    node.spec.isOutput
      ? `${labelOf(node, form.lang)} ${hooks.displayAnswer!(node, node.own, form.lang)}`
      : (element.innerText ?? ''),
  );
  return words.length > LONGEST_PROSE ? `${words.slice(0, LONGEST_PROSE).replace(/ \S{0,30}$/, '')}…` : words;
}

/** Names those of these that are in view on this page, but not one that is within another. */
export function describeReveals(form: Form, revealed: Set<Binding>): string {
  const inView = [...revealed].filter(
    (binding) =>
      isBound(binding) && !/^(page|hidden-field)$/.test(binding.node.spec.type) && !binding.element.closest('[hidden]'),
  );
  const nodes = new Set(inView.map(({ node }) => node));
  const isWithin = ({ parent }: FormNode): boolean => parent !== undefined && (nodes.has(parent) || isWithin(parent));
  const outermost = inView.filter(({ node }) => !isWithin(node)).slice(0, MOST_NAMED);
  return [...new Set(outermost.map((binding) => describe(form, binding)))].filter(Boolean).join('. ');
}
