import type { TemplateResult } from 'lit';
import { labelContent, pendingView, soleControl } from '../../views/fields/frame.js';
import type { FieldLook } from '../../views/look.js';
import { labelClass, notesView } from '../../views/notes.js';
import { html, nothing } from '../../views/template.js';
import { tickView } from '../choices/view.js';

export const checkboxControl = (look: FieldLook): TemplateResult =>
  tickView(look, 'checkbox', soleControl(look, { value: '1' }), look.node.own === true);

/** The box comes before its label, and after the hint and error. */
export const checkboxView = (look: FieldLook, control: unknown = checkboxControl(look)): TemplateResult =>
  html`${notesView(look)}<label class="hf-choice" for=${look.id}>${control}<span class=${labelClass(look.node, '') || nothing}>${labelContent(look)}</span></label>${pendingView(look)}`;
