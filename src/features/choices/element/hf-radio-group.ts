import { asFlag, attribute } from '../../../elements/dom/properties.js';
import { HfOptionsField } from './hf-options-field.js';

/**
 * One choice among a few. Its value is a string, `null` while unanswered.
 * @tag hf-radio-group
 */
export class HfRadioGroup extends HfOptionsField {
  /** Shows a Clear button while it is answered. */
  @attribute(asFlag) clearable!: boolean;
}
