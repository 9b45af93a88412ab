import { html, type TemplateResult } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import { readAnswer } from '../../core/state/read-answer.js';
import { decimalMark } from '../../core/values/locale.js';
import { toText, type Value } from '../../core/values/values.js';
import { withAttributes } from '../directives/attributes.js';
import { live } from '../directives/live.js';
import type { FieldLook, Look } from '../look.js';
import { controlAttributes, soleControl } from './frame.js';

/** The text that a field's control shows: as it was typed, or a number in the page's own spelling. */
export function shownText({ node, lang }: Look): string {
  const { spec, given, typedIn } = node;
  const number = spec.type === 'number-field' && typedIn !== lang && readAnswer(node, given, typedIn);
  return typeof number === 'number' ? String(number).replace('.', decimalMark(lang)) : toText(given as Value);
}

export const inputView = (look: FieldLook, type: string, attributes: unknown, text?: string): TemplateResult =>
  html`<input type=${type} ${attributes} .value=${live(text)} @input=${look.listener} @change=${look.listener} />`;

export const textControl = (look: FieldLook): TemplateResult =>
  inputView(look, look.node.spec.variant || 'text', soleControl(look), shownText(look));

/** A text input, since type="number" drops what it cannot parse. Phones' number pads have no minus. */
export function numberControl(look: FieldLook): TemplateResult {
  const { attributes, bounds } = look.node.spec;
  const inputmode = readText(attributes.inputmode ?? (Number(bounds.min) < 0 ? 'text' : 'decimal'));
  return inputView(look, 'text', soleControl(look, { inputmode }), shownText(look));
}

export function hiddenControl(look: FieldLook): TemplateResult {
  const values = Object.entries(controlAttributes(look)).filter(([name]) => !name.startsWith('aria-'));
  return inputView(look, 'hidden', withAttributes({ ...Object.fromEntries(values), id: look.id }), shownText(look));
}
