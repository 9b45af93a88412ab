import type { TemplateResult } from 'lit';
import { fillInAnswers, labelOf } from '../../core/display/words.js';
import { readFlag } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import { optionsOf } from '../../core/subject/subject.js';
import { toList, toText } from '../../core/values/values.js';
import { buttonView } from '../../views/buttons.js';
import { withAttributes } from '../../views/directives/attributes.js';
import { live } from '../../views/directives/live.js';
import { groupAttributes } from '../../views/fields/frame.js';
import type { Act, FieldLook, Look } from '../../views/look.js';
import { offscreen } from '../../views/notes.js';
import { html, nothing } from '../../views/template.js';

/** An option that is on offer now. */
export interface Choice {
  value: string;
  label: string;
  /** The label of its `<optgroup>`. */
  group?: string;
  selected: boolean;
  disabled: boolean;
  /** Help, shown under its label. */
  hint?: string;
  /** Choosing it unchooses the others. */
  exclusive?: boolean;
  /**
   * Its element, if that holds HTML.
   * @internal
   */
  source?: unknown;
}

/** Of two options that share the chosen value, the one at `picked` is selected, or else the first. */
export function choicesOf({ node, lang }: Look, picked = -1): Choice[] {
  const { spec, offered, own } = node;
  const chosen = new Set(toList(own).map(toText));
  const choices: Choice[] = [];
  optionsOf(node, lang).forEach(({ value, label, group, disabled, hidden, hint, source, exclusive }, index) => {
    const selected = chosen.has(value);
    if (offered?.[index] === false || (hidden && !selected)) return;
    // Choices have no read-only state of their own. What is chosen stays enabled, so that it can be focused and read.
    const isBarred = spec.readonly || disabled === true || offered?.[index] === null;
    const choice: Choice = {
      value,
      label: fillInAnswers(node, label, lang),
      group,
      selected,
      disabled: node.disabled || (isBarred && !selected),
    };
    if (hint) choice.hint = fillInAnswers(node, hint, lang);
    if (source) choice.source = source;
    if (exclusive) choice.exclusive = true;
    choices.push(choice);
  });
  const only = choices[picked]?.selected ? choices[picked] : choices.find(({ selected }) => selected);
  if (!spec.holdsList) for (const choice of choices) choice.selected = choice === only;
  return choices;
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

export const tickView = (look: FieldLook, type: string, attributes: unknown, checked: boolean): TemplateResult =>
  html`<input type=${type} ${attributes} .checked=${live(checked)} @input=${look.listener} @change=${look.listener} />`;

/** Radios, or checkboxes for a field that holds a list. */
export function choicesControl(look: FieldLook, choices = choicesOf(look), clear?: Act): unknown {
  const { node, id, lang, rich } = look;
  const { spec, own, answer } = node;
  let hints = 0;
  // In a grid, a control is named by its row and its column.
  const row = spec.definition.isMatrixRow ? offscreen(`${labelOf(node, lang)}: `) : nothing;
  // A hidden option that is still chosen has no column.
  const isInGrid =
    row !== nothing && !optionsOf(node).some(({ hidden, value }) => hidden && toList(own).includes(value));
  const [, each] = groupAttributes(look);
  const choiceView = ({ value, label, selected, disabled, hint, source }: Choice): unknown => {
    const hintId = hint && `${id}-hint-${hints++}`;
    // An option whose value is empty is ticked only once the person has ticked it.
    const checked = selected && (own !== null || answer === '');
    const control = tickView(
      look,
      spec.holdsList ? 'checkbox' : 'radio',
      withAttributes({ ...each, value, disabled, 'aria-describedby': hintId }),
      checked,
    );
    return html`<label class="hf-choice">${control}<span>${row}${source && rich ? rich(source) : label}</span></label>${
      hint ? html`<div class="hf-hint" id=${hintId}>${hint}</div>` : nothing
    }`;
  };
  const groups = inGroups(choices).map(
    ([group, members]) =>
      html`<div class=${isInGrid ? 'hf-cells' : nothing} role=${group ? 'group' : nothing} aria-label=${group || nothing}>${
        group ? html`<div class="hf-hint" aria-hidden="true">${group}</div>` : nothing
      }${members.map(choiceView)}</div>`,
  );
  const isClearable =
    spec.type === 'radio-group' && readFlag(spec.setting('clearable')) && !spec.readonly && node.value !== null;
  return [groups, isClearable ? buttonView(translate('clear', lang), clear, 'hf-clear', labelOf(node, lang)) : nothing];
}
