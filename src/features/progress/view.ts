import { labelOf } from '../../core/display/words.js';
import { translate } from '../../core/messages/translate.js';
import { pageName, stepsOf } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { pressView } from '../../views/buttons.js';
import { stepText } from '../../views/containers.js';
import type { Act } from '../../views/look.js';
import { spokenView } from '../../views/notes.js';
import { html, nothing } from '../../views/template.js';

/** With more pages than this, the progress list has no room for their labels. */
const MOST_LABELLED_PAGES = 7;

/** `goTo` gives what a step does when it is pressed, if it is a button. */
export function progressView(
  current: FormNode | undefined,
  lang: string,
  goTo?: (page: FormNode) => Act | undefined,
): unknown {
  const steps = current ? stepsOf(current.parent!) : [];
  if (steps.length < 2) return nothing;
  const index = steps.indexOf(current!);
  const stepView = (page: FormNode, place: number): unknown => {
    const state =
      place > index ? nothing : spokenView(translate(place < index ? 'completed-mark' : 'current-mark', lang));
    const label = html`<span>${labelOf(page, lang) || pageName(page)}${state}</span>`;
    const go = goTo?.(page);
    return html`<li aria-current=${place === index ? 'step' : nothing} class=${place < index ? 'hf-passed' : nothing}>
      ${go ? pressView(go, undefined, label) : label}
    </li>`;
  };
  return html`<div class="hf-progress">
    <div class="hf-hint">${stepText(current!, lang)}</div>
    <ol aria-label=${translate('progress', lang)} class=${steps.length > MOST_LABELLED_PAGES ? 'hf-many' : nothing}>
      ${steps.map(stepView)}
    </ol>
  </div>`;
}
