import { html, type TemplateResult } from 'lit';
import { currencyOf, describeCurrency, unitOf } from '../../core/fields/amounts.js';
import { readText } from '../../core/markup/attributes.js';
import { readAnswer } from '../../core/state/read-answer.js';
import { decimals } from '../../core/values/arithmetic.js';
import { decimalMark } from '../../core/values/locale.js';
import { toText, type Value } from '../../core/values/values.js';
import { withAttributes } from '../directives/attributes.js';
import { live } from '../directives/live.js';
import type { FieldLook, Look } from '../look.js';
import { hasSigns } from '../notes.js';
import { controlAttributes, soleControl } from './frame.js';

/** The text that a field's control shows: as it was typed, or a number in the page's own spelling. */
export function shownText({ node, lang }: Look): string {
  const { spec, given, typedIn } = node;
  const number = spec.type === 'number-field' && typedIn !== lang && readAnswer(node, given, typedIn);
  if (typeof number !== 'number') return toText((spec.isOutput ? node.own : given) as Value);
  const currency = currencyOf(spec.attributes);
  const places = currency ? describeCurrency(currency, lang)[2] : 0;
  return (decimals(number) < places && Math.abs(number) < 1e13 ? number.toFixed(places) : String(number)).replace(
    '.',
    decimalMark(lang),
  );
}

export const inputView = (look: FieldLook, type: string, attributes: unknown, text?: string): TemplateResult =>
  html`<input type=${type} ${attributes} .value=${live(text)} @input=${look.listener} @change=${look.listener} />`;

export const textControl = (look: FieldLook): TemplateResult =>
  inputView(look, look.node.spec.variant || 'text', soleControl(look), shownText(look));

/** A text input, since type="number" drops what it cannot parse. Phones' number pads have no minus. */
export function numberControl(look: FieldLook): TemplateResult {
  const { attributes, bounds } = look.node.spec;
  const inputmode = readText(attributes.inputmode ?? (Number(bounds.min) < 0 ? 'text' : 'decimal'));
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
