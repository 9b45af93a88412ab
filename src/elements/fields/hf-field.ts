import { nothing } from 'lit';
import { toText } from '../../core/values/values.js';
import { HfField, isTickable, type Control, type ControlAttributes } from '../base/hf-field.js';
import { valueOfOption } from '../base/translation.js';
import { authorsControls, defaultOption, isDisabledOption } from '../form/dom-tree.js';

/**
 * Makes a field of your own control: a native one, or a form-associated custom element. Its value is a string, `""` while unanswered.
 * @tag hf-field
 */
export class HfWrapperField extends HfField {
  #describedByAuthor: string | undefined;

  /** @internal */
  protected override get controls(): Control[] {
    return authorsControls(this);
  }

  /** @internal */
  protected override get controlId(): string {
    return this.controls[0]?.id || this.ownId;
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    const attributes = super.controlAttributes;
    const [control] = this.controls;
    this.#describedByAuthor ??= control?.getAttribute('aria-describedby')?.replace(/\bhf-\S+/g, '') ?? '';
    return {
      ...attributes,
      'aria-describedby': `${this.#describedByAuthor} ${this.describedBy}`.trim() || null,
      // A slider always has a value, and ARIA does not let it be required.
      'aria-required': control?.type !== 'range' && attributes['aria-required'],
    };
  }

  protected override renderControl(): unknown {
    return nothing;
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    if (control instanceof HTMLSelectElement && [...control.selectedOptions].some(isDisabledOption)) return '';
    if (control instanceof HTMLSelectElement || isTickable(control)) return super.readControl(control);
    // A browser hides what it cannot parse. A list stands in for that, since it fails `type`.
    return control.validity?.badInput ? [] : toText(control.value);
  }

  /** @internal */
  protected override differsFromAnswer(control: Control): boolean {
    return control instanceof HTMLSelectElement ? control.selectedIndex < 0 : super.differsFromAnswer(control);
  }

  /** @internal */
  protected override writeControl(control: Control): void {
    const binding = this.binding!;
    const { own, problem, typedIn } = binding.node;
    // A custom element whose class comes later would have its accessor hidden by a write.
    if (!control.matches(':defined'))
      void customElements.whenDefined(control.localName).then(() => this.markupChanged());
    else if (control instanceof HTMLSelectElement) {
      const answer = toText(own);
      if (control.selectedIndex >= 0 && this.readControl(control) === answer) return;
      const prompt = defaultOption(control);
      const option = [...control.options].find((each) => valueOfOption(each) === answer);
      control.selectedIndex =
        (option ?? (!answer && prompt && isDisabledOption(prompt) ? prompt : undefined))?.index ?? -1;
      // The option that the person chose has been taken out.
      if (control.selectedIndex < 0 && typedIn)
        queueMicrotask(() => binding.form.edits.assign(binding, binding.node.initial));
    } else if (control.type !== 'file' && !(problem && typedIn)) super.writeControl(control);
  }
}
