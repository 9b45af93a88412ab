import type { PropertyValues } from 'lit';
import { boxesOf, HALF_TYPED } from '../../../core/fields/field-type.js';
import { hooks } from '../../../core/hooks/hooks.js';
import { HfField } from '../../../elements/base/hf-field.js';
import type { Control } from '../../../elements/controls/native-controls.js';
import { hasFocus } from '../../../elements/dom/focus.js';
import { BINDING, CONTROLS, LEFT, LOOK, NODE, READ_CONTROL } from '../../../elements/dom/internals.js';
import { asFlag, attribute } from '../../../elements/dom/properties.js';
import type { FieldLook } from '../../../views/look.js';
import { dateControl, needsTextBox } from '../view.js';

declare module '../../../core/hooks/hooks.js' {
  interface Hooks {
    /** @internal */
    createDateBoxes(field: HfField): DateBoxes;
  }
}

/** What stands in place of the picker, where a field has several boxes. */
export interface DateBoxes {
  render(look: FieldLook): unknown;
  read(): string;
  /** Gives what to do once the field has been drawn again. */
  beforeUpdate(): () => void;
}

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
  #boxes: DateBoxes | undefined;

  constructor() {
    super();
    // A picker fires no input event until every part is filled in.
    this.addEventListener('keyup', () => this.#noteHalfTyped());
  }

  protected override renderControl(): unknown {
    const { spec } = this[NODE];
    this.grouped = boxesOf(spec) !== undefined;
    if (this.grouped) return (this.#boxes ??= hooks.createDateBoxes!(this)).render(this[LOOK]);
    // A date that does not exist stays in a text box until it is mended and left.
    this.#asText = needsTextBox(this[NODE]) || (this.#asText && hasFocus(this));
    return dateControl(this[LOOK], this.#asText);
  }

  protected override update(changed: PropertyValues): void {
    const afterwards = this.grouped ? this.#boxes!.beforeUpdate() : undefined;
    super.update(changed);
    afterwards?.();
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
    if (this.grouped) return this.#boxes!.read();
    return control.validity.badInput ? HALF_TYPED : control.value;
  }
}
