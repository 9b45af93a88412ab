import { outputControl, outputView } from '../../views/fields/output.js';
import { HfField } from '../base/hf-field.js';
import { attribute } from '../dom/properties.js';

/**
 * Shows the result of an expression. With a `name` it is also a calculated value, which a server works out again.
 * @tag hf-output
 */
export class HfOutput extends HfField {
  /** What to calculate, as in `sum(items.price)`. */
  @attribute() expression!: string | object;

  protected override renderControl(): unknown {
    return outputControl(this.look);
  }

  protected override render(): unknown {
    return outputView(this.look, this.renderControl());
  }
}
