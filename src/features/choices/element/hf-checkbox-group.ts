import { HfOptionsField } from './hf-options-field.js';

/**
 * Any number of choices. Its value is an array of strings, in the order of the options.
 * @tag hf-checkbox-group
 */
export class HfCheckboxGroup extends HfOptionsField {}
