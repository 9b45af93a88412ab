import { html, nothing } from 'lit';
import { countCodePoints, countWords, toNumber, toText } from '../../core/values/values.js';
import { HfField } from '../base/hf-field.js';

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
    const counter = this.#counter();
    return html`<textarea></textarea>${
      counter
        ? html`<div class=${counter.over ? 'hf-counter hf-over' : 'hf-counter'}>${counter.text}</div>
              <div class="hf-offscreen" aria-live="polite">${this.#announced}</div>`
        : nothing
    }`;
  }

  protected override answer(answer: unknown): void {
    super.answer(answer);
    clearTimeout(this.#timer);
    if (!this.isConnected || !this.binding || !this.#counter()) return;
    this.#timer = window.setTimeout(() => {
      this.#announced = (this.binding && this.#counter()?.text) ?? '';
      this.requestUpdate();
    }, PAUSE_BEFORE_ANNOUNCING);
  }

  /** With both limits it counts characters, unless it is the words that are over. */
  #counter(): { text: string; over: boolean } | undefined {
    const { spec, own } = this.node;
    const left = (limit: unknown, count: (text: string) => number): number =>
      (toNumber(limit) ?? NaN) - count(toText(own));
    const characters = left(spec.attributes.maxlength, countCodePoints);
    const words = left(spec.attributes.maxwords, countWords);
    const [unit, count] =
      words < 0 || Number.isNaN(characters) ? (['words', words] as const) : (['characters', characters] as const);
    if (Number.isNaN(count)) return undefined;
    return { text: this.say(`${unit}-${count < 0 ? 'over' : 'left'}`, { count: Math.abs(count) }), over: count < 0 };
  }
}
