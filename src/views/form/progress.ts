import { html, nothing } from 'lit';
import { labelOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import { pageName, stepsOf } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';

/** With more pages than this, the progress list has no room for their labels. */
const MOST_LABELLED_PAGES = 7;

export function progressView(current: FormNode | undefined, lang: string): unknown {
  const steps = current ? stepsOf(current.parent!) : [];
  if (steps.length < 2) return nothing;
  const index = steps.indexOf(current!);
  const stepView = (page: FormNode, place: number): unknown =>
    html`<li aria-current=${place === index ? 'step' : nothing} class=${place < index ? 'hf-passed' : nothing}>
      <span>${labelOf(page, lang) || pageName(page)}</span>
    </li>`;
  return html`<div class="hf-progress">
    <div class="hf-hint">${translate('step-of', lang, { step: index + 1, total: steps.length })}</div>
    <ol aria-label=${translate('progress', lang)} class=${steps.length > MOST_LABELLED_PAGES ? 'hf-many' : nothing}>
      ${steps.map(stepView)}
    </ol>
  </div>`;
}
