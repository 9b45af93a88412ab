import { hiddenControl } from '../../views/fields/text.js';
import { HfField } from '../base/hf-field.js';

/**
 * Text that is posted but not shown. Its value is a string. Anyone can change what is posted, unless it is `readonly`.
 * @tag hf-hidden-field
 */
export class HfHiddenField extends HfField {
  protected override render(): unknown {
    return hiddenControl(this.look);
  }
}
