import type { TemplateResult } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import { live } from '../../views/directives/live.js';
import { soleControl } from '../../views/fields/frame.js';
import type { FieldLook } from '../../views/look.js';
import { html, nothing } from '../../views/template.js';
import { choicesOf, inGroups, type Choice } from '../choices/view.js';

export const selectControl = (look: FieldLook, choices = choicesOf(look)): TemplateResult =>
  selectView(look, choices, soleControl(look), look.node.spec.holdsList);

export function selectView(look: FieldLook, choices: Choice[], own: unknown, isMultiple: boolean): TemplateResult {
  const { readonly, attributes } = look.node.spec;
  const optionView = ({ value, label, selected, disabled }: Choice): unknown =>
    html`<option value=${value} ?disabled=${disabled} .selected=${live(selected)}>${label}</option>`;
  const blank = {
    value: '',
    label: readText(attributes.placeholder ?? translate('choose', look.lang)),
    selected: !choices.some(({ selected }) => selected),
    disabled: readonly,
  };
  const needsBlank = !isMultiple && choices.every(({ value }) => value !== '');
  return html`<select ?multiple=${isMultiple} ${own} @input=${look.listener} @change=${look.listener}>${
    needsBlank ? optionView(blank) : nothing
  }${inGroups(choices).map(([group, members]) =>
    group === undefined
      ? members.map(optionView)
      : html`<optgroup label=${group}>${members.map(optionView)}</optgroup>`,
  )}</select>`;
}
