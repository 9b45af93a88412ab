import type { TemplateResult } from 'lit';
import { labelOf } from '../../core/display/words.js';
import { boxesOf } from '../../core/fields/field-type.js';
import { readText } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import type { Spec } from '../../core/plan/spec.js';
import { foreignAttributes } from '../../core/plan/vocabulary.js';
import { isRequired } from '../../core/state/check.js';
import { withAttributes } from '../directives/attributes.js';
import type { AttributeValues, FieldLook, Look } from '../look.js';
import { describedBy, labelClass, notesView, slotView, spokenView } from '../notes.js';
import { html, nothing } from '../template.js';

/** What every control of a field has: the author's own attributes, its name and its state. */
export function controlAttributes(look: FieldLook): AttributeValues {
  const { node, formId, error, isPending } = look;
  const { attributes, readonly, hasValue, options } = node.spec;
  const values: AttributeValues = {};
  for (const [name, value] of foreignAttributes(node.spec))
    values[name.replace(/^control-(?=data-)/, '')] = readText(value);
  const hasNoReadonly = options !== undefined || node.spec.type === 'checkbox-field';
  values.class = readText(attributes['control-class']) || null;
  values.name = hasValue && node.fullName;
  values.form = formId;
  values.disabled = node.disabled;
  values[hasNoReadonly ? 'aria-readonly' : 'readonly'] = readonly && (!hasNoReadonly || 'true');
  values['aria-describedby'] = describedBy(look) || null;
  values['aria-invalid'] = error && 'true';
  values['aria-busy'] = isPending && 'true';
  // Not `required`, with which a browser would call the control invalid before anyone has touched it.
  values['aria-required'] = isRequired(node) && 'true';
  return values;
}

/** Shares those out between a `<fieldset>` and the controls in it. */
export function shareOut(all: AttributeValues, isRadioGroup: boolean): [group: AttributeValues, each: AttributeValues] {
  // The fieldset disables its controls, which leaves each option's own state alone.
  const { disabled, ...rest } = all;
  const group: AttributeValues = { disabled, role: isRadioGroup && 'radiogroup' };
  const each: AttributeValues = {};
  for (const [name, value] of Object.entries(rest)) {
    // ARIA lets only a group of radios be invalid, required or read-only.
    if (!name.startsWith('aria-') || (!isRadioGroup && name === 'aria-invalid')) each[name] = value;
    else if (isRadioGroup || !name.startsWith('aria-re')) group[name] = value;
  }
  return [group, each];
}

/** The one control of a field. `own` attributes outrank the author's. */
export const soleControl = (look: FieldLook, own?: AttributeValues): unknown =>
  withAttributes(Object.assign(controlAttributes(look), { id: look.id }, own));

/** Orca says "required" only of a text box or a lone checkbox, and ARIA has no way to say it of a group of checkboxes. */
const saysRequiredItself = (spec: Spec): boolean =>
  !(spec.options ?? spec.field?.isPicker) || boxesOf(spec) !== undefined;

/** With `mark` on the form, it shows whether the question must be answered. */
export function labelContent(look: Look): unknown {
  const { node, lang } = look;
  const { isQuestion, readonly, attributes } = node.spec;
  const label = slotView(look, 'label', labelOf(node, lang));
  // A function's verdict cannot be known beforehand.
  if (!isQuestion || readonly || node.disabled || typeof attributes.required === 'function') return label;
  const kind = isRequired(node) ? 'required' : 'optional';
  if (node.rowAt(0).spec.setting('mark') === kind)
    return [label, html`<span class="hf-mark">${` ${translate(`${kind}-mark`, lang)}`}</span>`];
  return [
    label,
    kind === 'required' && !saysRequiredItself(node.spec) ? spokenView(translate('required-mark', lang)) : nothing,
  ];
}

export const labelView = (look: Look, controlId: string): TemplateResult =>
  html`<label class=${labelClass(look.node, 'hf-label')} for=${controlId}>${labelContent(look)}</label>`;

export function pendingView({ node, lang, isPending }: FieldLook): unknown {
  if (node.spec.customChecks.length === 0) return nothing;
  return html`<div class="hf-status" role="status">${isPending ? translate('checking', lang) : nothing}</div>`;
}

/** Label, hint, error, control. */
export const fieldView = (look: FieldLook, control: unknown, controlId = look.id): unknown => [
  labelView(look, controlId),
  notesView(look),
  control,
  pendingView(look),
];

/** The same for several controls. */
export const fieldsetView = (look: FieldLook, controls: unknown, attributes: AttributeValues): TemplateResult =>
  html`<fieldset id=${look.id} ${withAttributes(attributes)}><legend class=${labelClass(look.node, 'hf-label')}>${labelContent(look)}</legend>${notesView(look)}${controls}${pendingView(look)}</fieldset>`;

/** For the library's own groups: radios, checkboxes, and the parts of a date. */
export const groupAttributes = (look: FieldLook): ReturnType<typeof shareOut> =>
  shareOut(controlAttributes(look), look.node.spec.options !== undefined && !look.node.spec.holdsList);
