import { html, nothing } from 'lit';
import { HfOptionsField, inGroups, type Choice } from '../base/hf-options-field.js';
import { asFlag, attribute } from '../base/properties.js';

/**
 * A drop-down list. Its value is a string, `null` while unanswered; with `multiple`, an array of strings.
 * @tag hf-select-field
 */
export class HfSelectField extends HfOptionsField {
  /** Several options may be chosen. */
  @attribute(asFlag) multiple!: boolean;

  protected override grouped = false;

  protected override renderControl(): unknown {
    const { choices } = this;
    const { holdsList, readonly, attributes } = this.node.spec;
    const needsBlank = !holdsList && choices.every(({ value }) => value !== '');
    const renderChoice = ({ value, label, disabled }: Choice): unknown =>
      html`<option value=${value} ?disabled=${disabled}>${label}</option>`;
    return html`<select ?multiple=${holdsList}>
      ${needsBlank ? html`<option value="" ?disabled=${readonly}>${attributes.placeholder ?? this.say('choose')}</option>` : nothing}
      ${inGroups(choices).map(([group, members]) =>
        group === undefined
          ? members.map(renderChoice)
          : html`<optgroup label=${group}>${members.map(renderChoice)}</optgroup>`,
      )}
    </select>`;
  }
}
