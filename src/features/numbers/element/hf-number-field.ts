import { HfField } from '../../../elements/base/hf-field.js';
import { LOOK } from '../../../elements/dom/internals.js';
import { asFlagOnByDefault, attribute } from '../../../elements/dom/properties.js';
import { numberControl } from '../view.js';

/**
 * A number, read as people type them. Its value is a number, `null` while unanswered.
 * @tag hf-number-field
 */
export class HfNumberField extends HfField {
  /** A code such as `EUR`: shown with the value, and with that currency's decimals. */
  @attribute() currency!: string;
  /** Such as `kg`: shown after the value. */
  @attribute() unit!: string;
  /** `false` leaves out the thousands separator, as for a year. */
  @attribute(asFlagOnByDefault) grouping!: boolean;

  protected override renderControl(): unknown {
    return numberControl(this[LOOK]);
  }
}
