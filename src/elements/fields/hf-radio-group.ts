import { HfOptionsField } from '../base/hf-options-field.js';

/**
 * One choice among a few. Its value is a string, `null` while unanswered.
 * @tag hf-radio-group
 */
export class HfRadioGroup extends HfOptionsField {}
