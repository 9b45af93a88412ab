import { html, nothing } from 'lit';
import { displayValue } from '../../core/display/display.js';
import { languageOf } from '../base/dom.js';
import { HfField } from '../base/hf-field.js';
import { attribute } from '../base/properties.js';

/**
 * Shows the result of an expression. With a `name` it is also a calculated value, which a server works out again.
 * @tag hf-output
 */
export class HfOutput extends HfField {
  /** What to calculate, as in `sum(items.price)`. */
  @attribute() expression!: string | object;

  protected override renderControl(): unknown {
    const { own, spec } = this.node;
    const text = displayValue(own, languageOf(this), spec);
    return html`<output id=${this.controlId} aria-describedby=${this.describedBy || nothing}>${text && html`<bdi>${text}</bdi>`}</output>`;
  }

  protected override render(): unknown {
    return [this.labelText ? this.renderLabel() : nothing, this.renderNotes(), this.renderControl()];
  }
}
