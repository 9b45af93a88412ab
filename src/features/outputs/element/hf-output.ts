import { HfField } from '../../../elements/base/hf-field.js';
import { LOOK } from '../../../elements/dom/internals.js';
import { asFlagOnByDefault, attribute } from '../../../elements/dom/properties.js';
import { outputControl, outputView } from '../view.js';

/**
 * Shows the result of an expression. With a `name` it is also a calculated value, which a server works out again.
 * @tag hf-output
 */
export class HfOutput extends HfField {
  /** What to calculate, as in `sum(items.price)`. */
  @attribute() expression!: string | object;

  /** A code such as `EUR`: shown with the result, and with that currency's decimals. */
  @attribute() currency!: string;
  /** Such as `kg`: shown after the value. */
  @attribute() unit!: string;
  /** `false` leaves out the thousands separator, as for a year. */
  @attribute(asFlagOnByDefault) grouping!: boolean;

  protected override renderControl(): unknown {
    return outputControl(this[LOOK]);
  }

  protected override render(): unknown {
    return outputView(this[LOOK], this.renderControl());
  }
}
