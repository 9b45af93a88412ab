import { labelOf } from '../../../core/display/words.js';
import { translate } from '../../../core/messages/translate.js';
import { optionsOf } from '../../../core/subject/subject.js';
import { toList, toText, type Value } from '../../../core/values/values.js';
import { announce } from '../../../elements/base/hf-element.js';
import { HfField } from '../../../elements/base/hf-field.js';
import type { Control } from '../../../elements/controls/native-controls.js';
import { CONTROLS, LOOK, NODE, READ_CONTROL, VIEW } from '../../../elements/dom/internals.js';
import { attribute } from '../../../elements/dom/properties.js';
import { languageOf } from '../../../elements/dom/tree.js';
import { choicesControl, choicesOf, type Choice } from '../view.js';

/** The base of fields that take options. Left as it is, it draws radios, or checkboxes for a field that holds a list. */
export class HfOptionsField extends HfField {
  /** The options, in place of `<option>` children: a JSON object of value to label, a JSON array or a comma list. */
  @attribute() options!:
    | string
    | Record<string, string>
    | readonly (string | number | { value: string | number; label?: string; hint?: string; exclusive?: boolean })[];

  /** The entry of `params` that holds the options. Without one, `countries` gives those of ISO 3166. */
  @attribute() optionsFrom!: string;

  protected override grouped = true;

  /** The place of the option that the person chose, which another may share its value with. */
  #picked = -1;

  /** The options to draw: those whose dependency holds, in source order. */
  protected get choices(): Choice[] {
    return choicesOf(this[LOOK], this.#picked);
  }

  protected override renderControl(): unknown {
    return choicesControl(this[LOOK], this.choices, () => {
      // The button is about to go.
      this[CONTROLS].find(({ disabled }) => !disabled)?.focus();
      this.answer(null);
      this.#sayCleared([labelOf(this[NODE], languageOf(this))]);
    });
  }

  /** @internal */
  protected override [READ_CONTROL](control: Control): unknown {
    const chosen = super[READ_CONTROL](control);
    if (!Array.isArray(chosen)) {
      const drawn = [...this[VIEW].querySelectorAll('option,[type=radio]')].slice(-this.choices.length);
      this.#picked = drawn.findIndex((each) => each.matches(':checked'));
      return chosen;
    }
    const node = this[NODE];
    const before = toList(node.given as Value).map(toText);
    const { choices } = this;
    const onOffer = new Set(choices.map(({ value }) => value));
    const options = optionsOf(node);
    const isExclusive = (value: string): boolean =>
      options.some((option) => option.exclusive && option.value === value);
    const added = (chosen as string[]).filter((value) => !before.includes(value));
    // A choice whose option is hidden just now returns with it.
    const all = [
      ...(chosen as string[]),
      ...before.filter((value) => !onOffer.has(value) && options.some((option) => option.value === value)),
    ];
    const isAlone = added.length === 1 && isExclusive(added[0]!);
    const kept = isAlone ? added : added.length > 0 ? all.filter((value) => !isExclusive(value)) : all;
    this.#sayCleared(
      choices.filter(({ value }) => all.includes(value) && !kept.includes(value)).map(({ label }) => label),
    );
    return kept;
  }

  #sayCleared(labels: string[]): void {
    if (labels.length > 0) announce(this, translate('cleared', languageOf(this), { label: labels.join(', ') }));
  }
}
