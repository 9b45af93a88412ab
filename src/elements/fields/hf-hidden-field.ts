import { hiddenControl } from '../../views/fields/text.js';
import { HfField } from '../base/hf-field.js';
import { LOOK } from '../dom/internals.js';
import { attribute } from '../dom/properties.js';

/**
 * Text that is posted but not shown. Its value is a string. Anyone can change what is posted, unless it is `readonly`.
 * @tag hf-hidden-field
 */
export class HfHiddenField extends HfField {
  /** Makes it a calculated value, which a server works out again. */
  @attribute() expression!: string | object;

  protected override render(): unknown {
    return hiddenControl(this[LOOK]);
  }
}
