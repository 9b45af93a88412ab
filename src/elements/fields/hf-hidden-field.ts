import { html } from 'lit';
import { HfField, type ControlAttributes } from '../base/hf-field.js';

/**
 * Text that is posted but not shown. Its value is a string. Anyone can change what is posted, unless it is `readonly`.
 * @tag hf-hidden-field
 */
export class HfHiddenField extends HfField {
  protected override render(): unknown {
    return html`<input type="hidden" />`;
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    return Object.fromEntries(Object.entries(super.controlAttributes).filter(([name]) => !name.startsWith('aria-')));
  }
}
