import { numberControl } from '../../views/fields/text.js';
import { HfField } from '../base/hf-field.js';

/**
 * A number, read as people type them. Its value is a number, `null` while unanswered.
 * @tag hf-number-field
 */
export class HfNumberField extends HfField {
  protected override renderControl(): unknown {
    return numberControl(this.look);
  }
}
