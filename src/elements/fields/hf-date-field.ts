import { html } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import { boundOf } from '../../core/rules/range.js';
import { hasFocus } from '../base/dom.js';
import { HfField, type Control, type ControlAttributes } from '../base/hf-field.js';
import { attribute } from '../base/properties.js';
import { HALF_TYPED } from '../form/binding.js';

/**
 * A date or time, in the browser's own picker. Its value is an ISO string, `null` while unanswered.
 * @tag hf-date-field
 */
export class HfDateField extends HfField {
  /** `date` (the default), `time`, `datetime-local` or `month`. */
  @attribute((value) => value ?? 'date') type!: 'date' | 'time' | 'datetime-local' | 'month';

  #asText = false;

  protected override renderControl(): unknown {
    const { problem, given, spec } = this.node;
    // A picker cannot show a date that does not exist, so that is shown as text until it is mended and left.
    this.#asText = (problem !== undefined && given !== HALF_TYPED) || (this.#asText && hasFocus(this));
    return html`<input type=${this.#asText ? 'text' : spec.variant} @keyup=${this} />`;
  }

  /** @internal */
  override handleEvent(event: Event): void {
    // A picker fires no input event until every part is filled in.
    const { validity } = event.currentTarget as HTMLInputElement;
    if (event.type !== 'keyup' || validity.badInput !== (this.binding?.node.given === HALF_TYPED))
      super.handleEvent(event);
  }

  /** @internal */
  override left(): void {
    if (this.controls[0]?.validity.badInput) this.answer(HALF_TYPED);
    super.left();
    if (this.#asText) this.requestUpdate();
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    return control.validity.badInput ? HALF_TYPED : control.value;
  }

  /** @internal */
  protected override writeControl(control: Control): void {
    if (this.node.given === HALF_TYPED) return;
    if (control.validity.badInput && !hasFocus(this)) control.value = '';
    super.writeControl(control);
  }

  /**
   * A picker only respells a date.
   * @internal
   */
  protected override differsFromAnswer(): boolean {
    return false;
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    const { node } = this;
    return {
      ...super.controlAttributes,
      min: boundOf(node, 'min'),
      max: boundOf(node, 'max'),
      step: readText(node.spec.attributes.step) || null,
    };
  }
}
