import { counterOf, textAreaControl } from '../../views/fields/text-area.js';
import { HfField } from '../base/hf-field.js';
import { BINDING, LOOK } from '../dom/internals.js';

const PAUSE_BEFORE_ANNOUNCING = 800;

/**
 * Several lines of text, with a counter if it has `maxlength` or `maxwords`. Its value is a string, `""` while unanswered.
 * @tag hf-text-area
 */
export class HfTextArea extends HfField {
  #announced = '';
  #timer: number | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  protected override renderControl(): unknown {
    return textAreaControl(this[LOOK], this.#announced);
  }

  protected override answer(answer: unknown): void {
    const count = (): string => (this[BINDING] && counterOf(this[LOOK])?.text) ?? '';
    super.answer(answer);
    clearTimeout(this.#timer);
    if (!this.isConnected || !count()) return;
    this.#timer = window.setTimeout(() => {
      this.#announced = count();
      this.requestUpdate();
    }, PAUSE_BEFORE_ANNOUNCING);
  }
}
