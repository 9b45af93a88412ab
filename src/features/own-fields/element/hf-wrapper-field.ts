import { nothing } from 'lit';
import { toText, type Value } from '../../../core/values/values.js';
import { HfField } from '../../../elements/base/hf-field.js';
import { defaultOption, isDisabledOption } from '../../../elements/controls/default-option.js';
import {
  chosenIn,
  isDefined,
  isTickable,
  selectedIn,
  type Control,
} from '../../../elements/controls/native-controls.js';
import {
  CONTROLS,
  DIFFERS_FROM_ANSWER,
  IS_AUTHORS,
  LOOK,
  MARKUP_CHANGED,
  NODE,
  OWN_ID,
  READ_CONTROL,
  WIRE_CONTROLS,
} from '../../../elements/dom/internals.js';
import { valueOfOption } from '../../../elements/dom/translation.js';
import { controlAttributes, fieldView } from '../../../views/fields/frame.js';
import { describedBy } from '../../../views/notes.js';
import { showAnswer, wire } from './wiring.js';
import { authorsControls } from './wrapped-controls.js';

/**
 * Makes a field of your own control: a native one, or a form-associated custom element. Its value is a string, `""` while unanswered.
 * @tag hf-field
 */
export class HfWrapperField extends HfField {
  #describedByAuthor: string | undefined;
  #lastSelected: string | undefined;

  /** @internal */
  override get [CONTROLS](): Control[] {
    return authorsControls(this);
  }

  /** @internal */
  protected override get [IS_AUTHORS](): boolean {
    return true;
  }

  get #controlId(): string {
    return this[CONTROLS][0]?.id || this[OWN_ID];
  }

  protected override renderControl(): unknown {
    return nothing;
  }

  protected override render(): unknown {
    return fieldView(this[LOOK], this.renderControl(), this.#controlId);
  }

  /** @internal */
  protected override [WIRE_CONTROLS](controls: Control[]): void {
    const look = this[LOOK];
    const [first] = controls;
    const values = controlAttributes(look);
    this.#describedByAuthor ??= first?.getAttribute('aria-describedby')?.replace(/\bhf-\S+/g, '') ?? '';
    values['aria-describedby'] = `${this.#describedByAuthor} ${describedBy(look)}`.trim() || null;
    // A slider always has a value, and ARIA does not let it be required.
    if (first?.type === 'range') values['aria-required'] = null;
    wire(controls, null, values, { ...look, id: this.#controlId });

    const { problem, typedIn } = look.node;
    for (const control of controls) {
      // A custom element whose class comes later would have its accessor hidden by a write.
      if (!isDefined(control)) void customElements.whenDefined(control.localName).then(() => this[MARKUP_CHANGED]());
      else if (control instanceof HTMLSelectElement) this.#showIn(control);
      else if (!(problem && typedIn)) showAnswer(control, look);
    }
  }

  #showIn(select: HTMLSelectElement): void {
    const { own, typedIn, initial } = this[NODE];
    const answer = toText(own);
    if (select.selectedIndex >= 0 && this[READ_CONTROL](select) === answer) return void (this.#lastSelected = answer);
    const prompt = defaultOption(select);
    const option = [...select.options].find((each) => valueOfOption(each) === answer);
    select.selectedIndex =
      (option ?? (!answer && prompt && isDisabledOption(prompt) ? prompt : undefined))?.index ?? -1;
    if (option) this.#lastSelected = answer;
    // The option that the person chose has been taken out. That of a draft may be still to come.
    else if (select.selectedIndex < 0 && typedIn && this.#lastSelected === answer)
      queueMicrotask(() => (this.value = initial as Value));
  }

  /** @internal */
  protected override [READ_CONTROL](control: Control): unknown {
    if (control instanceof HTMLSelectElement && selectedIn(control).some(isDisabledOption)) return '';
    if (control instanceof HTMLSelectElement || isTickable(control)) return super[READ_CONTROL](control);
    // A browser hides what it cannot parse. A list stands in for that, since it fails `type`.
    return control.validity?.badInput ? [] : toText(control.value);
  }

  /** @internal */
  protected override [DIFFERS_FROM_ANSWER](control: Control): boolean {
    if (isTickable(control)) return chosenIn(this[CONTROLS]).length === 0;
    return control instanceof HTMLSelectElement ? control.selectedIndex < 0 : super[DIFFERS_FROM_ANSWER](control);
  }
}
