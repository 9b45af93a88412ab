import { displayAnswer, labelOf, placeOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import { buttonView, linkView, type Link } from '../buttons.js';
import type { Act } from '../look.js';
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

const listView = (entries: Entry[], lang: string): unknown =>
  html`<ul>${entries.map((entry) => entryView(entry, lang))}</ul>`;

/** It is read as it takes focus, by its name and description. The alert is not live, or it would be read again at each mend. */
export function summaryView(entries: Entry[], lang: string, id: string): unknown {
  if (entries.length === 0) return nothing;
  return html`<div class="hf-summary" tabindex="-1" role="group" aria-labelledby="${id}-problem" aria-describedby="${id}-problems"><div role="alert" aria-live="off"><h2 id="${id}-problem">${translate('problem', lang)}</h2> <div id="${id}-problems">${listView(entries, lang)}</div></div></div>`;
}

const noticeView = (content: unknown): unknown => html`<div class="hf-notice" role="status">${content}</div>`;

export const restoredView = (lang: string, startOver?: Act): unknown =>
  noticeView(html`<span>${translate('restored', lang)}</span> ${buttonView(translate('start-over', lang), startOver)}`);

/** The files and secrets that the person had given, and that did not return with the other answers. */
export const notKeptView = (entries: Entry[], lang: string): unknown =>
  entries.length > 0 ? noticeView(html`<div>${translate('not-kept', lang)}${listView(entries, lang)}</div>`) : nothing;

/** With no script, why a page is shown again: the last post brought questions into view, or shared out whole dates. */
export function askedAgainView(revealed: FormNode[], spread: FormNode[], lang: string): unknown {
  const lines = [
    ...revealed.map((node) => translate('revealed', lang, { label: labelOf(node, lang) })),
    ...spread.map((node) =>
      entryText(node, translate('read-as', lang, { date: displayAnswer(node, node.own, lang) }), lang),
    ),
  ];
  return lines.length > 0 ? noticeView(html`<div>${lines.map((line) => html`<div>${line}</div>`)}</div>`) : nothing;
}

export const sentView = (lang: string): unknown =>
  html`<div class="hf-notice hf-sent">${translate('sent', lang)}</div>`;

/** Without a `share` from 0 to 1, it shows only that something is under way. */
export const uploadView = (lang: string, share?: number): unknown =>
  html`<progress class="hf-upload" aria-label=${translate('sending', lang)} value=${share ?? nothing}></progress>`;
