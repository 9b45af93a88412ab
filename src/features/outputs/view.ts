import type { TemplateResult } from 'lit';
import { displayAnswer } from '../../core/display/values.js';
import { labelOf } from '../../core/display/words.js';
import { labelView } from '../../views/fields/frame.js';
import type { Look } from '../../views/look.js';
import { describedBy, notesView } from '../../views/notes.js';
import { html, nothing } from '../../views/template.js';

export function outputControl(look: Look): TemplateResult {
  const { node, id, lang } = look;
  const text = displayAnswer(node, node.own, lang);
  return html`<output id=${id} aria-describedby=${describedBy(look) || nothing}>${text && html`<bdi>${text}</bdi>`}</output>`;
}

/** With no label it can stand inside a sentence. */
export const outputView = (look: Look, control: unknown = outputControl(look)): unknown => [
  labelOf(look.node, look.lang) ? labelView(look, look.id) : nothing,
  notesView(look),
  control,
];
