import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import { foreignAttributes } from '../../core/plan/vocabulary.js';
import type { RuleProperties } from '../../core/rules/index.js';
import { isRequired } from '../../core/state/check.js';
import { withPlainLineBreaks } from '../../core/values/text.js';
import { isAnswered, isSame, toList, toText, type Value } from '../../core/values/values.js';
import { earlyValues, wiredControls } from '../form/binding.js';
import { hasFocus, languageOf, setAttribute } from './dom.js';
import { HfChecked } from './hf-checked.js';
import { asText, attribute } from './properties.js';
import { ShownRecord } from './shown.js';
import { valueOfOption } from './translation.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
export type ControlAttributes = Record<string, string | number | boolean | null | undefined>;

export const isTickable = (control: Control): control is HTMLInputElement =>
  control.type === 'radio' || control.type === 'checkbox';

export interface HfField extends RuleProperties<'field'> {}

/**
 * The base of every field. It draws the label, hint and error around `renderControl()`, and connects
 * each `<input>`, `<select>` and `<textarea>` in there: name, value, ARIA and events.
 *
 * @fires {CustomEvent<{name: string, value: Value}>} hf-change - The person changed the value.
 */
export class HfField extends HfChecked {
  /** The answer that it starts with. */
  @attribute(asText, 'value') defaultValue!: Value;
  /** The key to post it under, in place of its full name. */
  @attribute() submitAs!: string;
  /** The `class` of its control. */
  @attribute() controlClass!: string;

  /** Set it to true where `renderControl()` draws several controls: they then stand in a `<fieldset>`. */
  protected grouped = false;

  #written: ControlAttributes = {};
  #shown: ShownRecord | undefined;

  /** The live answer, as its type. Assigning the value that it already has leaves the typed text and the caret alone. */
  get value(): Value {
    const binding = this.currentBinding;
    return binding ? binding.node.own : ((earlyValues.get(this) as Value | undefined) ?? this.defaultValue);
  }

  set value(value: Value | undefined) {
    // Frameworks set a value between other properties, and each of those would make the form read its markup again.
    const { binding } = this;
    if (binding?.form.isCurrent) binding.form.edits.assign(binding, value ?? null);
    else {
      earlyValues.set(this, value ?? null);
      this.markupChanged();
    }
  }

  /** Focuses its control. */
  override focus(options?: FocusOptions): void {
    const { controls } = this;
    const chosen = controls.find((control) => control.type === 'radio' && (control as HTMLInputElement).checked);
    const control =
      chosen ?? controls.find(({ disabled }) => !disabled) ?? this.view.querySelector<HTMLElement>('button,[tabindex]');
    if (control) control.focus(options);
    else super.focus(options);
  }

  /** Draws the control. Override it to change the look of a field, or to give a field of your own one. */
  protected renderControl(): unknown {
    return html`<input type="text" />`;
  }

  /** Takes an answer from the person. Only a control that is no `<input>`, `<select>` or `<textarea>` needs to call it. */
  protected answer(answer: unknown): void {
    const binding = this.currentBinding;
    binding?.form.edits.answer(binding, answer, languageOf(this));
  }

  /** @internal */
  protected get controls(): Control[] {
    return [...this.view.querySelectorAll<Control>('input,select,textarea')];
  }

  /**
   * The text that its control shows.
   * @internal
   */
  protected get text(): string {
    return toText(this.node.given as Value);
  }

  /** @internal */
  protected get controlId(): string {
    return this.ownId;
  }

  /** @internal */
  protected renderLabel(): TemplateResult {
    return html`<label class="hf-label" for=${this.controlId}>${this.labelText}</label>`;
  }

  /** @internal */
  protected renderPending(): unknown {
    if (this.node.spec.customChecks.length === 0) return nothing;
    return html`<div class="hf-status" role="status">${this.binding!.isPending ? this.say('checking') : nothing}</div>`;
  }

  protected override render(): unknown {
    const content = [this.renderNotes(), this.renderControl(), this.renderPending()];
    if (this.grouped) return html`<fieldset><legend class="hf-label">${this.labelText}</legend>${content}</fieldset>`;
    return [this.renderLabel(), ...content];
  }

  /** @internal */
  protected readControl(control: Control): unknown {
    if (!isTickable(control) && !('selectedOptions' in control)) return control.value;
    const chosen = this.controls.flatMap((each) =>
      'selectedOptions' in each
        ? [...each.selectedOptions].map(valueOfOption)
        : isTickable(each) && each.checked
          ? each.value
          : [],
    );
    return this.node.spec.holdsList ? chosen : (chosen[0] ?? '');
  }

  /** @internal */
  protected writeControl(control: Control): void {
    if (!isTickable(control) && !('selectedOptions' in control)) {
      const { text } = this;
      if (toText(control.value) !== text) control.value = text;
      return;
    }
    const { own, answer, spec } = this.node;
    const chosen = new Set(own === null && answer !== '' ? [] : toList(own).map(toText));
    if ('selectedOptions' in control) {
      for (const option of control.options) {
        const value = valueOfOption(option);
        option.selected = chosen.has(value) || (!spec.holdsList && own === null && !value);
      }
    } else control.checked = chosen.has(control.value);
  }

  /**
   * What to set on each control.
   * @internal
   */
  protected get controlAttributes(): ControlAttributes {
    const { node } = this;
    const { form, shown, isPending } = this.binding!;
    const { attributes, disabled, readonly, hasValue } = node.spec;
    const copied = foreignAttributes(node.spec).map(([name, value]) => [
      name.replace(/^control-(?=data-)/, ''),
      readText(value),
    ]);
    return {
      ...(Object.fromEntries(copied) as ControlAttributes),
      class: readText(attributes['control-class']) || undefined,
      name: hasValue && node.fullName,
      form: form.native.ownId,
      readonly,
      // A field's own template may have disabled one of its controls.
      ...(disabled && { disabled }),
      'aria-describedby': this.describedBy || null,
      'aria-invalid': shown && 'true',
      'aria-busy': isPending && 'true',
      // Not `required`, with which a browser would call the control invalid before anyone has touched it.
      'aria-required': isRequired(node) && 'true',
    };
  }

  /** @internal */
  protected override decorate(): void {
    const { controls } = this;
    const fieldset = this.grouped ? this.view.querySelector('fieldset') : null;
    const isRadioGroup = controls[0]?.type === 'radio';
    const attributes = this.controlAttributes;

    for (const name of new Set([...Object.keys(this.#written), ...Object.keys(attributes)])) {
      const value = attributes[name];
      // What was never set here is the template's or the author's own.
      if (!value && value !== '' && !this.#written[name] && this.#written[name] !== '') continue;
      const describesGroup = fieldset && name.startsWith('aria-') && (isRadioGroup || name !== 'aria-invalid');
      if (!describesGroup) for (const control of controls) setAttribute(control, name, value);
      else if (isRadioGroup || !/^aria-re/.test(name)) setAttribute(fieldset, name, value);
    }
    this.#written = attributes;

    if (fieldset) {
      setAttribute(fieldset, 'role', isRadioGroup && 'radiogroup');
      fieldset.disabled = this.node.spec.disabled;
    } else if (controls[0]) setAttribute(controls[0], 'id', this.controlId);
    this.view.classList.toggle('hf-invalid', this.binding!.shown !== undefined);

    // Two options may share a value, and the one that the person chose stays.
    const { own, spec } = this.node;
    const isChosen = spec.options && own && controls[0] && this.readControl(controls[0]) === own;
    for (const control of controls) {
      if (!isChosen) this.writeControl(control);
      if (wiredControls.has(control)) continue;
      wiredControls.add(control);
      control.addEventListener('input', this);
      control.addEventListener('change', this);
    }
    (this.#shown ??= new ShownRecord()).note(controls, this.#drawnState);
  }

  get #drawnState(): unknown[] {
    return [this.node.given, this.binding!.form.stage.overwrites];
  }

  /**
   * Whether the control could not show the answer as it was given, as when a slider has a lower `max`.
   * @internal
   */
  protected differsFromAnswer(control: Control): boolean {
    const isText = control instanceof HTMLInputElement && !/^(radio|checkbox|file)$/.test(control.type);
    return isText && control.value !== withPlainLineBreaks(this.text);
  }

  /**
   * Takes what a control has come to show as the answer. `isFinal` is for Next and Submit.
   * @internal
   */
  takeShown(isFinal = false): void {
    // An answer that is newer than what is drawn outranks that.
    if (!this.binding || !this.#shown?.isFor(this.#drawnState)) return;
    const { controls, node } = this;
    const hasAnswer = isAnswered(node.given as Value) && !node.problem;
    const control =
      this.#shown.findChanged(controls, isFinal, hasAnswer) ??
      (isFinal && hasAnswer && !this.isUpdatePending && controls.find((each) => this.differsFromAnswer(each)));
    const answer = control && this.readControl(control);
    if (control && !isSame(answer, node.given)) this.answer(answer);
  }

  protected override update(changed: PropertyValues): void {
    this.takeShown();
    super.update(changed);
  }

  /** @internal */
  handleEvent({ currentTarget }: Event): void {
    if (this.currentBinding) this.answer(this.readControl(currentTarget as Control));
  }

  /**
   * Focus has moved on from the field, and not just to another window.
   * @internal
   */
  left(): void {
    const { binding } = this;
    if (!hasFocus(this)) binding?.form.checks.left(binding);
  }
}
