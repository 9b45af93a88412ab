import { readFlag } from '../../../core/markup/attributes.js';
import { HfField } from '../../../elements/base/hf-field.js';
import type { Control } from '../../../elements/controls/native-controls.js';
import { BINDING, CURRENT_BINDING, LOOK, READ_CONTROL } from '../../../elements/dom/internals.js';
import { asFlag, attribute } from '../../../elements/dom/properties.js';
import { checkboxControl, checkboxView } from '../view.js';

/**
 * One box. Its value is `true` or `false`, posted as `1` or `0`.
 * @tag hf-checkbox-field
 */
export class HfCheckboxField extends HfField {
  /** It starts out ticked. */
  @attribute(asFlag, 'checked') defaultChecked!: boolean;

  /** Whether it is ticked now, as on an `<input>`. */
  get checked(): boolean {
    return this[CURRENT_BINDING] ? this.value === true : readFlag(this.value || this.defaultChecked);
  }

  set checked(checked: boolean | string) {
    // Before the form has read it, this is how a framework spells the attribute, which `reset()` returns to.
    if (!this[BINDING]) this.defaultChecked = readFlag(checked);
    else this.value = readFlag(checked);
  }

  protected override renderControl(): unknown {
    return checkboxControl(this[LOOK]);
  }

  protected override render(): unknown {
    return checkboxView(this[LOOK], this.renderControl());
  }

  /** @internal */
  protected override [READ_CONTROL](control: Control): unknown {
    return (control as HTMLInputElement).checked;
  }
}
