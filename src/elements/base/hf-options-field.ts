import { html, nothing } from 'lit';
import { toList, toText, type Value } from '../../core/values/values.js';
import { HfField, type Control, type ControlAttributes } from './hf-field.js';
import { attribute } from './properties.js';

/** An option that is on offer now. */
export interface Choice {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group?: string;
  selected: boolean;
  disabled: boolean;
}

/** Neighbours that share an `<optgroup>`, or that have none. */
export function inGroups(choices: Choice[]): [group: string | undefined, choices: Choice[]][] {
  const runs: [string | undefined, Choice[]][] = [];
  for (const choice of choices) {
    const last = runs.at(-1);
    if (last && last[0] === choice.group) last[1].push(choice);
    else runs.push([choice.group, [choice]]);
  }
  return runs;
}

/** The base of fields that take options. Left as it is, it draws radios, or checkboxes for a field that holds a list. */
export class HfOptionsField extends HfField {
  /** The options, in place of `<option>` children: a JSON object of value to label, a JSON array or a comma list. */
  @attribute() options!:
    string | Record<string, string> | readonly (string | number | { value: string | number; label?: string })[];

  protected override grouped = true;

  /** The options to draw: those whose dependency holds, in source order. */
  protected get choices(): Choice[] {
    const { spec, offered, own } = this.node;
    const chosen = new Set(toList(own).map(toText));
    return (spec.options ?? [])
      .filter(({ hidden, value }, index) => offered?.[index] !== false && (!hidden || chosen.has(value)))
      .map(({ value, label, group, disabled }) => {
        const selected = chosen.has(value);
        // Choices have no read-only state of their own. What is chosen stays enabled, so that it can be focused and read.
        return {
          value,
          label,
          group,
          selected,
          disabled: spec.disabled || (!selected && (spec.readonly || disabled === true)),
        };
      });
  }

  protected override renderControl(): unknown {
    const type = this.node.spec.holdsList ? 'checkbox' : 'radio';
    const renderChoice = ({ value, label, disabled }: Choice): unknown =>
      html`<label class="hf-choice"><input type=${type} value=${value} .disabled=${disabled} /><span>${label}</span></label>`;
    return inGroups(this.choices).map(
      ([group, choices]) =>
        html`<div role=${group ? 'group' : nothing} aria-label=${group || nothing}>
          ${group ? html`<div class="hf-hint" aria-hidden="true">${group}</div>` : nothing}${choices.map(renderChoice)}
        </div>`,
    );
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    const attributes = super.controlAttributes;
    // The fieldset disables its controls, which leaves each option's own state alone.
    if (this.grouped) delete attributes.disabled;
    return { ...attributes, readonly: false, 'aria-readonly': attributes.readonly && 'true' };
  }

  /** @internal */
  protected override readControl(control: Control): unknown {
    const chosen = super.readControl(control);
    if (!Array.isArray(chosen)) return chosen;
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
