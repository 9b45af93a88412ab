import type { PropertyValues } from 'lit';
import { HALF_TYPED } from '../../core/fields/date-field.js';
import { BETWEEN_PARTS, hasParts, PARTS, spreadDate } from '../../core/fields/date-parts.js';
import { partsControl } from '../../views/fields/date-parts.js';
import { dateControl, needsTextBox } from '../../views/fields/date.js';
import { HfField } from '../base/hf-field.js';
import type { Control } from '../controls/authors-controls.js';
import { hasFocus } from '../dom/focus.js';
import { BINDING, CONTROLS, LEFT, LOOK, NODE, READ_CONTROL } from '../dom/internals.js';
import { asFlag, attribute } from '../dom/properties.js';
import { languageOf } from '../dom/tree.js';

/**
 * A date or time, in the browser's own picker. Its value is an ISO string, `null` while unanswered.
 * @tag hf-date-field
 */
export class HfDateField extends HfField {
  /** `date` (the default), `time`, `datetime-local` or `month`. */
  @attribute((value) => value ?? 'date') type!: 'date' | 'time' | 'datetime-local' | 'month';

  /** Three text boxes in place of the picker, for a date that people know by heart. */
  @attribute(asFlag) parts!: boolean;

  #asText = false;
  /** Changing a box would break off an input method's composition. */
  #isComposing = false;

  constructor() {
    super();
    // A picker fires no input event until every part is filled in.
    this.addEventListener('keyup', () => this.#noteHalfTyped());
    this.addEventListener('compositionstart', () => (this.#isComposing = true));
    this.addEventListener('compositionend', () => {
      this.#isComposing = false;
      this.requestUpdate();
    });
  }

  protected override renderControl(): unknown {
    const { spec } = this[NODE];
    this.grouped = spec.variant === 'date' && hasParts(spec);
    if (this.grouped) return partsControl(this[LOOK], this.#isComposing);
    // A date that does not exist stays in a text box until it is mended and left.
    this.#asText = needsTextBox(this[NODE]) || (this.#asText && hasFocus(this));
    return dateControl(this[LOOK], this.#asText);
  }

  protected override update(changed: PropertyValues): void {
    const boxes = this.grouped && !this.#isComposing ? this[CONTROLS] : [];
    const focused = boxes.find(hasFocus);
    const last = focused && spreadDate(focused.value, languageOf(this)).last;
    const before = focused?.value;
    super.update(changed);
    // Typing goes on in the part that the whole date ended with, and not in the box that it has just left.
    const next = focused?.value !== before && boxes.find(({ dataset }) => dataset.part === last);
    if (next instanceof HTMLInputElement) {
      next.focus();
      next.setSelectionRange(next.value.length, next.value.length);
    }
  }

  #noteHalfTyped(): void {
    const [control] = this[CONTROLS];
    if (control && control.validity.badInput !== (this[BINDING]?.node.given === HALF_TYPED))
      this.answer(this[READ_CONTROL](control));
  }

  /** @internal */
  override [LEFT](): void {
    if (this[CONTROLS][0]?.validity.badInput) this.answer(HALF_TYPED);
    super[LEFT]();
    if (this.#asText) this.requestUpdate();
  }

  /** @internal */
  protected override [READ_CONTROL](control: Control): unknown {
    if (!this.grouped) return control.validity.badInput ? HALF_TYPED : control.value;
    const controls = this[CONTROLS];
    const texts = PARTS.map((part) =>
      controls.find(({ dataset }) => dataset.part === part)!.value.replaceAll(BETWEEN_PARTS, ' '),
    );
    return texts.some(Boolean) ? texts.join(BETWEEN_PARTS) : '';
  }
}
