import { toList, toText, type Value } from '../../core/values/values.js';
import { choicesControl, choicesOf, type Choice } from '../../views/fields/choices.js';
import type { Control } from '../controls/authors-controls.js';
import { attribute } from '../dom/properties.js';
import { HfField } from './hf-field.js';

/** The base of fields that take options. Left as it is, it draws radios, or checkboxes for a field that holds a list. */
export class HfOptionsField extends HfField {
  /** The options, in place of `<option>` children: a JSON object of value to label, a JSON array or a comma list. */
  @attribute() options!:
    string | Record<string, string> | readonly (string | number | { value: string | number; label?: string })[];

  protected override grouped = true;

  /** The place of the option that the person chose, which another may share its value with. */
  #picked = -1;

  /** The options to draw: those whose dependency holds, in source order. */
  protected get choices(): Choice[] {
    return choicesOf(this.node, this.#picked);
  }

  protected override renderControl(): unknown {
    return choicesControl(this.look, this.choices);
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    const chosen = super.readControl(control);
    if (!Array.isArray(chosen)) {
      const drawn = [...this.view.querySelectorAll('option,[type=radio]')].slice(-this.choices.length);
      this.#picked = drawn.findIndex((each) => each.matches(':checked'));
      return chosen;
    }
    // A choice whose option is hidden just now returns with it.
    const { spec, given } = this.node;
    const onOffer = new Set(this.choices.map(({ value }) => value));
    const isHidden = (value: string): boolean =>
      !onOffer.has(value) && spec.options!.some((option) => option.value === value);
    return [
      ...(chosen as string[]),
      ...toList(given as Value)
        .map(toText)
        .filter(isHidden),
    ];
  }
}
