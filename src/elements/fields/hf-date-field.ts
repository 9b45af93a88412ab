import { HALF_TYPED } from '../../core/fields/date-field.js';
import { BETWEEN_PARTS, hasParts, PARTS } from '../../core/fields/date-parts.js';
import { partsControl } from '../../views/fields/date-parts.js';
import { dateControl, needsTextBox } from '../../views/fields/date.js';
import { HfField } from '../base/hf-field.js';
import type { Control } from '../controls/authors-controls.js';
import { hasFocus } from '../dom/focus.js';
import { asFlag, attribute } from '../dom/properties.js';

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

  constructor() {
    super();
    // A picker fires no input event until every part is filled in.
    this.addEventListener('keyup', () => this.#noteHalfTyped());
  }

  protected override renderControl(): unknown {
    const { spec } = this.node;
    this.grouped = spec.variant === 'date' && hasParts(spec);
    if (this.grouped) return partsControl(this.look);
    // A date that does not exist stays in a text box until it is mended and left.
    this.#asText = needsTextBox(this.node) || (this.#asText && hasFocus(this));
    return dateControl(this.look, this.#asText);
  }

  #noteHalfTyped(): void {
    const [control] = this.controls;
    if (control && control.validity.badInput !== (this.binding?.node.given === HALF_TYPED))
      this.answer(this.readControl(control));
  }

  /** @internal */
  override left(): void {
    if (this.controls[0]?.validity.badInput) this.answer(HALF_TYPED);
    super.left();
    if (this.#asText) this.requestUpdate();
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    if (!this.grouped) return control.validity.badInput ? HALF_TYPED : control.value;
    const { controls } = this;
    const texts = PARTS.map((part) =>
      controls.find(({ dataset }) => dataset.part === part)!.value.replaceAll(BETWEEN_PARTS, ' '),
    );
    return texts.some(Boolean) ? texts.join(BETWEEN_PARTS) : '';
  }
}
