import { HfField } from '../base/hf-field.js';
import { attribute } from '../dom/properties.js';

/**
 * One line of text. Its value is a string, `""` while unanswered.
 * @tag hf-text-field
 */
export class HfTextField extends HfField {
  /** `text` (the default), `email`, `url`, `tel`, `password` or `search`. */
  @attribute((value) => value ?? 'text') type!: 'text' | 'email' | 'url' | 'tel' | 'password' | 'search';
}
