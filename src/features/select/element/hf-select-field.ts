import { LOOK } from '../../../elements/dom/internals.js';
import { asFlag, attribute } from '../../../elements/dom/properties.js';
import { HfOptionsField } from '../../choices/element/hf-options-field.js';
import { selectControl } from '../view.js';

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
