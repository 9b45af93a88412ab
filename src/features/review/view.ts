import { displayAnswer } from '../../core/display/values.js';
import { labelOf, placeOf } from '../../core/display/words.js';
import { translate } from '../../core/messages/translate.js';
import { pageOf } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { linkView, type Link } from '../../views/buttons.js';
import type { Look } from '../../views/look.js';
import { offscreen } from '../../views/notes.js';
import { html, nothing } from '../../views/template.js';

function answerView(field: FormNode, lang: string, link: Link): unknown {
  const { spec, value } = field;
  const label = labelOf(field, lang);
  const place = placeOf(field, lang, ['row', 'group']);
  const answer = displayAnswer(field, value, lang);
  return html`<div>
    <dt>${place ? html`<span class="hf-hint">${`${place} `}</span>` : nothing}${label}</dt>
    <dd class=${answer ? nothing : 'hf-hint'}><bdi>${answer || translate('unanswered', lang)}</bdi></dd>
    ${spec.isQuestion && !spec.readonly ? html`<dd>${linkView(link, [translate('change', lang), offscreen(` ${place} ${label}`)])}</dd>` : nothing}
  </div>`;
}

/** The visible answers by page. */
export function reviewView({ node: review, lang }: Look, linkTo: (field: FormNode) => Link): unknown {
  const byPage = new Map<FormNode | undefined, FormNode[]>();
  let isPast = false;
  review.rowAt(0).walkVisible((node) => {
    isPast ||= node === review;
    const { hasValue, type } = node.spec;
    const page = pageOf(node);
    // What follows on the review's own page, such as a declaration, is still to be answered.
    if (!hasValue || node.disabled || type === 'hidden-field' || (isPast && page === pageOf(review))) return;
    if (!byPage.get(page)?.push(node)) byPage.set(page, [node]);
  });
  return [...byPage].map(([page, fields]) => {
    const heading = page && labelOf(page, lang);
    return html`${heading ? html`<h3 class="hf-legend">${heading}</h3>` : nothing}
      <dl class="hf-answers">${fields.map((field) => answerView(field, lang, linkTo(field)))}</dl>`;
  });
}
