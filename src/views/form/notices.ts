import { labelOf, placeOf } from '../../core/display/words.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import { linkView, type Link } from '../buttons.js';
import { html, nothing } from '../template.js';

/** A line of a summary or notice. With a `node` it is about that element, and with only an `href` it opens a new tab. */
export interface Entry extends Partial<Link> {
  text: string;
  node?: FormNode;
}

/** An element's label, then what there is to say about it. */
export function entryText(node: FormNode, text: string, lang: string): string {
  const subject = [placeOf(node, lang, ['row']), labelOf(node, lang)].filter(Boolean).join(' · ');
  // A label that is a question needs no colon.
  return text ? `${subject.replace(/[^?？؟:：.!]$/, '$&:')} ${text}`.trim() : subject;
}

function entryView({ text, node, href, follow }: Entry, lang: string): unknown {
  if (!node) return html`<li>${href ? html`<a href=${href} target="_blank">${text}</a>` : text}</li>`;
  const line = entryText(node, text, lang);
  return html`<li>${node.spec.type === 'hidden-field' ? line : linkView({ href: href!, follow }, line)}</li>`;
}

export const listView = (entries: Entry[], lang: string): unknown =>
  html`<ul>${entries.map((entry) => entryView(entry, lang))}</ul>`;

/** It is read as it takes focus, by its name and description. The alert is not live, or it would be read again at each mend. */
export function summaryView(entries: Entry[], lang: string, id: string): unknown {
  if (entries.length === 0) return nothing;
  return html`<div class="hf-summary" tabindex="-1" role="group" aria-labelledby="${id}-problem" aria-describedby="${id}-problems"><div role="alert" aria-live="off"><h2 id="${id}-problem">${translate('problem', lang)}</h2> <div id="${id}-problems">${listView(entries, lang)}</div></div></div>`;
}

export const noticeView = (content: unknown): unknown => html`<div class="hf-notice" role="status">${content}</div>`;

export const sentView = (lang: string): unknown =>
  html`<div class="hf-notice hf-sent">${translate('sent', lang)}</div>`;
