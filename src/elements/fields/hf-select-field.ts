import { selectControl } from '../../views/fields/choices.js';
import { HfOptionsField } from '../base/hf-options-field.js';
import { LOOK } from '../dom/internals.js';
import { asFlag, attribute } from '../dom/properties.js';

/**
 * A drop-down list. Its value is a string, `null` while unanswered; with `multiple`, an array of strings.
 * @tag hf-select-field
 */
export class HfSelectField extends HfOptionsField {
  /** Several options may be chosen. */
  @attribute(asFlag) multiple!: boolean;

  protected override grouped = false;

  protected override renderControl(): unknown {
    return selectControl(this[LOOK], this.choices);
  }
}
