import type { TemplateResult } from 'lit';
import { currencyOf, describeCurrency, unitOf } from '../../core/fields/amounts.js';
import { spellNumber } from '../../core/fields/number-field.js';
import { readText } from '../../core/markup/attributes.js';
import { boundOf } from '../../core/rules/range.js';
import { readAnswer } from '../../core/state/read-answer.js';
import { toText, type Value } from '../../core/values/values.js';
import { withAttributes } from '../directives/attributes.js';
import { live } from '../directives/live.js';
import type { FieldLook, Look } from '../look.js';
import { hasSigns } from '../notes.js';
import { html } from '../template.js';
import { controlAttributes, soleControl } from './frame.js';

/** The text that a field's control shows: as it was typed, or a number in the page's own spelling. */
export function shownText({ node, lang }: Look): string {
  const { spec, given, typedIn } = node;
  const number = spec.type === 'number-field' && typedIn !== lang && readAnswer(node, given, typedIn);
  return typeof number === 'number'
    ? spellNumber(number, spec.attributes, lang)
    : toText((spec.isOutput ? node.own : given) as Value);
}

export const inputView = (look: FieldLook, type: string, attributes: unknown, text?: string): TemplateResult =>
  html`<input type=${type} ${attributes} .value=${live(text)} @input=${look.listener} @change=${look.listener} />`;

export const textControl = (look: FieldLook): TemplateResult =>
  inputView(look, look.node.spec.variant || 'text', soleControl(look), shownText(look));

/** A text input, since type="number" drops what it cannot parse. Phones' number pads have no minus. */
export function numberControl(look: FieldLook): TemplateResult {
  const { attributes, readonly } = look.node.spec;
  const needsNoMinus = readonly || Number(boundOf(look.node, 'min')) >= 0;
  const inputmode = readText(attributes.inputmode ?? (needsNoMinus ? 'decimal' : 'text'));
  const input = inputView(look, 'text', soleControl(look, { inputmode }), shownText(look));
  if (!hasSigns(look.node)) return input;
  const currency = currencyOf(attributes);
  const [symbol, comesFirst] = currency ? describeCurrency(currency, look.lang) : [''];
  const signView = (text: string): unknown => text && html`<span aria-hidden="true">${text}</span>`;
  const after = `${comesFirst ? '' : symbol} ${unitOf(attributes)}`.trim();
  // A screen reader hears them with the control's description.
  return html`<div class="hf-signs">${signView(comesFirst ? symbol : '')}${input}${signView(after)}<span id="${look.id}-signs" hidden>${`${symbol} ${unitOf(attributes)}`.trim()}</span></div>`;
}

export function hiddenControl(look: FieldLook): TemplateResult {
  const values = Object.entries(controlAttributes(look)).filter(([name]) => !name.startsWith('aria-'));
  return inputView(look, 'hidden', withAttributes({ ...Object.fromEntries(values), id: look.id }), shownText(look));
}
