import type { TemplateResult } from 'lit';
import { fillInAnswers } from '../core/display/words.js';
import { readFlag, readText } from '../core/markup/attributes.js';
import { translate } from '../core/messages/translate.js';
import type { FormNode } from '../core/state/form-node.js';
import type { Look } from './look.js';
import { html, nothing } from './template.js';

export const offscreen = (text: string): TemplateResult => html`<span class="hf-offscreen">${text}</span>`;

/** Joins a name for screen readers, and leaves its text as it is for whoever copies or searches for it. */
export const spokenView = (words: string): TemplateResult =>
  html`<span class="hf-offscreen" data-hf-spoken=${words}></span>`;

/** Each gives the id of something that a feature draws to describe a control, such as its unit. */
export const describers: ((look: Look) => string | false)[] = [];

/** The author's ids, then those of the hint, of what features add, and of the error. */
export function describedBy(look: Look): string {
  const { node, id, error, authorsIds } = look;
  const { attributes, field } = node.spec;
  const ids = [
    field && (authorsIds ?? attributes['aria-describedby']),
    attributes.hint && `${id}-hint`,
    ...describers.map((describe) => describe(look)),
    error && `${id}-error`,
  ];
  return ids.filter(Boolean).map(readText).join(' ');
}

/** The HTML of a slot, or else the words. */
export function slotView({ node, rich }: Look, slot: string, words: string): unknown {
  const source = node.spec.definition.slots?.[slot]?.source;
  return source && rich ? rich(source) : words;
}

/** The class of a label, which `hide-label` leaves to screen readers. */
export const labelClass = ({ spec }: FormNode, name: string): string =>
  readFlag(spec.setting('hide-label')) ? `${name} hf-offscreen`.trim() : name;

/** The hint, then the error. */
export function notesView(look: Look): unknown {
  const { node, id, lang, error } = look;
  const { hint } = node.spec.attributes;
  if (!hint && !error) return nothing;
  return [
    hint
      ? html`<div class="hf-hint" id="${id}-hint">${slotView(look, 'hint', fillInAnswers(node, hint, lang))}</div>`
      : nothing,
    error
      ? html`<div class="hf-error" id="${id}-error">${offscreen(`${translate('error', lang)} `)}${error}</div>`
      : nothing,
  ];
}
