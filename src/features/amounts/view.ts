import type { TemplateResult } from 'lit';
import type { FormNode } from '../../core/state/form-node.js';
import type { View } from '../../views/add-view.js';
import type { FieldLook } from '../../views/look.js';
import { html } from '../../views/template.js';
import { currencyOf, describeCurrency, unitOf } from './meaning.js';

/** Whether a currency or unit stands beside its control. */
const hasSigns = ({ spec }: FormNode): boolean =>
  spec.type === 'number-field' && currencyOf(spec.attributes) + unitOf(spec.attributes) !== '';

function withSigns(look: FieldLook, input: TemplateResult): TemplateResult {
  if (!hasSigns(look.node)) return input;
  const { attributes } = look.node.spec;
  const currency = currencyOf(attributes);
  const [symbol, comesFirst] = currency ? describeCurrency(currency, look.lang) : [''];
  const signView = (text: string): unknown => text && html`<span aria-hidden="true">${text}</span>`;
  const after = `${comesFirst ? '' : symbol} ${unitOf(attributes)}`.trim();
  // A screen reader hears them with the control's description.
  return html`<div class="hf-signs">${signView(comesFirst ? symbol : '')}${input}${signView(after)}<span id="${look.id}-signs" hidden>${`${symbol} ${unitOf(attributes)}`.trim()}</span></div>`;
}

export const view: View = { hooks: { withSigns }, describedBy: ({ node, id }) => hasSigns(node) && `${id}-signs` };
