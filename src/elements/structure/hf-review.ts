import { html, nothing } from 'lit';
import { displayValue, labelOf, placeOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import { languageOf } from '../base/dom.js';
import { HfElement } from '../base/hf-element.js';

/**
 * Lists the visible answers by page, each with a Change link that leads to its field and then back here.
 * @tag hf-review
 */
export class HfReview extends HfElement {
  protected override render(): unknown {
    const review = this.binding!;
    const { form } = review;
    const lang = languageOf(this);
    const byPage = new Map<FormNode | undefined, FormNode[]>();
    let isPast = false;
    form.resolver.root.walkVisible((node) => {
      isPast ||= node === review.node;
      const { hasValue, disabled, type } = node.spec;
      if (!hasValue || disabled || type === 'hidden-field') return;
      const page = form.bindingOf(node).page?.node;
      // What follows on the review's own page, such as a declaration, is still to be answered.
      if (isPast && page === review.page?.node) return;
      if (!byPage.get(page)?.push(node)) byPage.set(page, [node]);
    });
    return [...byPage].map(([page, fields]) => {
      const heading = page && labelOf(page, lang);
      return html`${heading ? html`<h3 class="hf-legend">${heading}</h3>` : nothing}
        <dl class="hf-answers">${fields.map((field) => this.#renderAnswer(field, lang))}</dl>`;
    });
  }

  #renderAnswer(field: FormNode, lang: string): unknown {
    const review = this.binding!;
    const { spec, value } = field;
    const target = review.form.bindingOf(field);
    const label = labelOf(field, lang);
    const place = placeOf(field, lang, ['row', 'group']);
    const answer = displayValue(value, lang, spec);
    const change = (event: Event): void => {
      event.preventDefault();
      void review.form.navigation.visit(target, review.page);
    };
    return html`<div>
      <dt>${place ? html`<span class="hf-hint">${`${place} `}</span>` : nothing}${label}</dt>
      <dd class=${answer ? nothing : 'hf-hint'}><bdi>${answer || translate('unanswered', lang)}</bdi></dd>
      ${
        spec.isQuestion && !spec.readonly
          ? html`<dd><a href=${target.href} @click=${change}>${translate('change', lang)}<span class="hf-offscreen"> ${place} ${label}</span></a></dd>`
          : nothing
      }
    </div>`;
  }
}
