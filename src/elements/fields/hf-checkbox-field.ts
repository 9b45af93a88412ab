import { html } from 'lit';
import { readFlag } from '../../core/markup/attributes.js';
import { HfField, type Control, type ControlAttributes } from '../base/hf-field.js';
import { asFlag, attribute } from '../base/properties.js';

/**
 * One box. Its value is `true` or `false`, posted as `1` or `0`.
 * @tag hf-checkbox-field
 */
export class HfCheckboxField extends HfField {
  /** It starts out ticked. */
  @attribute(asFlag, 'checked') defaultChecked!: boolean;

  /** Whether it is ticked now, as on an `<input>`. */
  get checked(): boolean {
    return this.currentBinding ? this.value === true : readFlag(this.value || this.defaultChecked);
  }

  set checked(checked: boolean | string) {
    // Before the form has read it, this is how a framework spells the attribute, which `reset()` returns to.
    if (!this.binding) this.defaultChecked = readFlag(checked);
    else this.value = readFlag(checked);
  }

  protected override renderControl(): unknown {
    return html`<input type="checkbox" value="1" />`;
  }

  protected override render(): unknown {
    return html`${this.renderNotes()}<label class="hf-choice" for=${this.controlId}>${this.renderControl()}<span>${this.labelText}</span></label
      >${this.renderPending()}`;
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    return (control as HTMLInputElement).checked;
  }

  /** @internal */
  protected override writeControl(control: Control): void {
    (control as HTMLInputElement).checked = this.node.own === true;
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    const attributes = super.controlAttributes;
    return { ...attributes, readonly: false, 'aria-readonly': attributes.readonly && 'true' };
  }
}
