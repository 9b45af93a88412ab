import { html, nothing, type TemplateResult } from 'lit';
import { fillInAnswers } from '../core/display/display.js';
import { readText } from '../core/markup/attributes.js';
import { translate } from '../core/messages/translate.js';
import type { Look } from './look.js';

export const offscreen = (text: string): TemplateResult => html`<span class="hf-offscreen">${text}</span>`;

/** The author's ids, then those of the hint and the error. */
export function describedBy({ node, id, error, authorsIds }: Look): string {
  const { attributes, field } = node.spec;
  const ids = [
    field && (authorsIds ?? attributes['aria-describedby']),
    attributes.hint && `${id}-hint`,
    error && `${id}-error`,
  ];
  return ids.filter(Boolean).map(readText).join(' ');
}

/** The hint, then the error. */
export function notesView({ node, id, lang, error }: Look): unknown {
  const { hint } = node.spec.attributes;
  if (!hint && !error) return nothing;
  return [
    hint ? html`<div class="hf-hint" id="${id}-hint">${fillInAnswers(node, readText(hint), lang)}</div>` : nothing,
    error
      ? html`<div class="hf-error" id="${id}-error">${offscreen(`${translate('error', lang)} `)}${error}</div>`
      : nothing,
  ];
}
