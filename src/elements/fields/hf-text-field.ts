import { html } from 'lit';
import { HfField } from '../base/hf-field.js';
import { attribute } from '../base/properties.js';

/**
 * One line of text. Its value is a string, `""` while unanswered.
 * @tag hf-text-field
 */
export class HfTextField extends HfField {
  /** `text` (the default), `email`, `url`, `tel`, `password` or `search`. */
  @attribute((value) => value ?? 'text') type!: 'text' | 'email' | 'url' | 'tel' | 'password' | 'search';

  protected override renderControl(): unknown {
    return html`<input type=${this.node.spec.variant} />`;
  }
}
