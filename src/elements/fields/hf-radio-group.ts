import { HfOptionsField } from '../base/hf-options-field.js';
import { asFlag, attribute } from '../dom/properties.js';

/**
 * One choice among a few. Its value is a string, `null` while unanswered.
 * @tag hf-radio-group
 */
export class HfRadioGroup extends HfOptionsField {
  /** Shows a Clear button while it is answered. */
  @attribute(asFlag) clearable!: boolean;
}
