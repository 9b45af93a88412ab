import { labelOf } from '../../core/display/words.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import { html, nothing } from '../template.js';
import { entryText, noticeView, type Entry } from './notices.js';

/** With no script, why a page is shown again: the last post brought questions into view, or answers that need a second look. */
export function askedAgainView(revealed: FormNode[], notes: Entry[], lang: string): unknown {
  const lines = [
    ...revealed.map((node) => translate('revealed', lang, { label: labelOf(node, lang) })),
    ...notes.map(({ node, text }) => entryText(node!, text, lang)),
  ];
  return lines.length > 0 ? noticeView(html`<div>${lines.map((line) => html`<div>${line}</div>`)}</div>`) : nothing;
}
