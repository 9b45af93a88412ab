import { html, nothing, type TemplateResult } from 'lit';
import { labelOf } from '../../core/display/display.js';
import { readText } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import { toList, toText } from '../../core/values/values.js';
import { withAttributes } from '../directives/attributes.js';
import { live } from '../directives/live.js';
import type { FieldLook } from '../look.js';
import { notesView } from '../notes.js';
import { controlAttributes, pendingView, shareOut, soleControl } from './frame.js';

/** An option that is on offer now. */
export interface Choice {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group?: string;
  selected: boolean;
  disabled: boolean;
}

/** Of two options that share the chosen value, the one at `picked` is selected, or else the first. */
export function choicesOf({ spec, offered, own }: FormNode, picked = -1): Choice[] {
  const chosen = new Set(toList(own).map(toText));
  const choices = (spec.options ?? [])
    .filter(({ hidden, value }, index) => offered?.[index] !== false && (!hidden || chosen.has(value)))
    .map(({ value, label, group, disabled }): Choice => {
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
  const only = choices[picked]?.selected ? choices[picked] : choices.find(({ selected }) => selected);
  if (!spec.holdsList) for (const choice of choices) choice.selected = choice === only;
  return choices;
}

/** Neighbours that share an `<optgroup>`, or that have none. */
function inGroups(choices: Choice[]): [group: string | undefined, choices: Choice[]][] {
  const runs: [string | undefined, Choice[]][] = [];
  for (const choice of choices) {
    const last = runs.at(-1);
    if (last && last[0] === choice.group) last[1].push(choice);
    else runs.push([choice.group, [choice]]);
  }
  return runs;
}

const tickView = (look: FieldLook, type: string, attributes: unknown, checked: boolean): TemplateResult =>
  html`<input type=${type} ${attributes} .checked=${live(checked)} @input=${look.listener} @change=${look.listener} />`;

export const choiceAttributes = (look: FieldLook): ReturnType<typeof shareOut> =>
  shareOut(controlAttributes(look), !look.node.spec.holdsList);

/** Radios, or checkboxes for a field that holds a list. */
export function choicesControl(look: FieldLook, choices = choicesOf(look.node)): unknown {
  const { spec, own, answer } = look.node;
  const [, each] = choiceAttributes(look);
  const choiceView = ({ value, label, selected, disabled }: Choice): unknown => {
    // An option whose value is empty is ticked only once the person has ticked it.
    const checked = selected && (own !== null || answer === '');
    const control = tickView(
      look,
      spec.holdsList ? 'checkbox' : 'radio',
      withAttributes({ ...each, value, disabled }),
      checked,
    );
    return html`<label class="hf-choice">${control}<span>${label}</span></label>`;
  };
  return inGroups(choices).map(
    ([group, members]) =>
      html`<div role=${group ? 'group' : nothing} aria-label=${group || nothing}>${
        group ? html`<div class="hf-hint" aria-hidden="true">${group}</div>` : nothing
      }${members.map(choiceView)}</div>`,
  );
}

export function selectControl(look: FieldLook, choices = choicesOf(look.node)): TemplateResult {
  const { holdsList, readonly, attributes } = look.node.spec;
  const optionView = ({ value, label, selected, disabled }: Choice): unknown =>
    html`<option value=${value} ?disabled=${disabled} .selected=${live(selected)}>${label}</option>`;
  const blank = {
    value: '',
    label: readText(attributes.placeholder ?? translate('choose', look.lang)),
    selected: !choices.some(({ selected }) => selected),
    disabled: readonly,
  };
  const needsBlank = !holdsList && choices.every(({ value }) => value !== '');
  return html`<select ?multiple=${holdsList} ${soleControl(look)} @input=${look.listener} @change=${look.listener}>${
    needsBlank ? optionView(blank) : nothing
  }${inGroups(choices).map(([group, members]) =>
    group === undefined
      ? members.map(optionView)
      : html`<optgroup label=${group}>${members.map(optionView)}</optgroup>`,
  )}</select>`;
}

export const checkboxControl = (look: FieldLook): TemplateResult =>
  tickView(look, 'checkbox', soleControl(look, { value: '1' }), look.node.own === true);

/** The box comes before its label, and after the hint and error. */
export const checkboxView = (look: FieldLook, control: unknown = checkboxControl(look)): TemplateResult =>
  html`${notesView(look)}<label class="hf-choice" for=${look.id}>${control}<span>${labelOf(look.node, look.lang)}</span></label>${pendingView(look)}`;
