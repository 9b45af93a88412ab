import { HfContainer } from '../base/hf-container.js';
import { attribute } from '../dom/properties.js';

/**
 * Fields that belong together, or that show together. Its name joins the full names of its fields.
 * @tag hf-group
 */
export class HfGroup extends HfContainer {
  /** `row` puts its fields side by side where there is room. */
  @attribute() layout!: 'row' | '';
}
