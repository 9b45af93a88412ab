import { textAreaControl } from '../../views/fields/text.js';
import { HfField } from '../base/hf-field.js';
import { LOOK } from '../dom/internals.js';

/**
 * Several lines of text, with a counter if it has `maxlength` or `maxwords`. Its value is a string, `""` while unanswered.
 * @tag hf-text-area
 */
export class HfTextArea extends HfField {
  protected override renderControl(): unknown {
    return textAreaControl(this[LOOK]);
  }
}
