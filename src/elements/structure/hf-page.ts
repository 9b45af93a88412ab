import { HfContainer } from '../base/hf-container.js';
import { attribute } from '../dom/properties.js';

/**
 * One step of a form. Its label names it in the progress list.
 * @tag hf-page
 */
export class HfPage extends HfContainer {
  /** The heading, where it is not the label. May hold `{a_name}`. */
  @attribute() heading!: string;
}
