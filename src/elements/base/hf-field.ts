import type { PropertyValues } from 'lit';
import { labelOf } from '../../core/display/words.js';
import { boxesOf } from '../../core/fields/field-type.js';
import { hooks } from '../../core/hooks/hooks.js';
import type { RuleProperties } from '../../core/rules/index.js';
import type { FormNode } from '../../core/state/form-node.js';
import { withPlainLineBreaks } from '../../core/values/text.js';
import { detached, isAnswered, isSame, type Value } from '../../core/values/values.js';
import { fieldsetView, fieldView, groupAttributes } from '../../views/fields/frame.js';
import { shownText, textControl } from '../../views/fields/text.js';
import type { FieldLook, Look } from '../../views/look.js';
import { earlyValues, isDrawn } from '../controller/binding.js';
import { formOf } from '../controller/form.js';
import { chosenIn, isTickable, type Control } from '../controls/native-controls.js';
import { ShownRecord } from '../controls/shown-record.js';
import { hasFocus } from '../dom/focus.js';
import {
  BINDING,
  CONTROLS,
  CURRENT_BINDING,
  DIFFERS_FROM_ANSWER,
  DRAWN,
  IS_AUTHORS,
  LEFT,
  LOOK,
  MARKUP_CHANGED,
  NODE,
  OWN_ID,
  READ_CONTROL,
  TAKE_SHOWN,
  VIEW,
  WIRE_CONTROLS,
} from '../dom/internals.js';
import { asText, attribute } from '../dom/properties.js';
import { languageOf } from '../dom/tree.js';
import { HfChecked } from './hf-checked.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    /** Gives the controls that a subclass drew what the library's views state for theirs: name, ARIA and events. */
    wire(controls: Control[], fieldset: Element | null, look: FieldLook): void;
    /** Makes such a control show the answer. */
    showAnswer(control: Control, look: Look): void;
  }
}

/** The library's own `render` and `renderControl` methods, whose views state all that a control needs. */
export const completeViews = new WeakSet<object>();

const NEVER_EMPTY = /^(select-one|range|color)$/;

/** What a field's own view needs to know besides its value. */
export interface FieldState {
  /** The id of its control or fieldset, and so a start for other ids. */
  id: string;
  /** As text, with its `{names}` filled in. */
  label: string;
  /** By its own attributes, or by those of an element around it. */
  disabled: boolean;
  readonly: boolean;
  /** The answer as it was given, before it was read. */
  given: unknown;
  /** `given` could not be read as the field's type, so `value` lacks it. */
  unreadable: boolean;
}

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

  #shown: ShownRecord | undefined;
  /** Not the element itself, which would need a member with the plain name `handleEvent`. */
  readonly #listener: EventListenerObject = {
    handleEvent: ({ currentTarget }) => {
      if (this[CURRENT_BINDING]) this.#answerAsShown(this.#read(currentTarget as Control));
    },
  };
  /** A subclass gave the answer or redrew its control, which may then show something else, as a mask does. */
  #isShownByAuthor = false;

  /** The live answer, as its type. Assigning the value that it already has leaves the typed text and the caret alone. */
  get value(): Value {
    const binding = this[CURRENT_BINDING];
    return detached(binding ? binding.node.own : ((earlyValues.get(this) as Value | undefined) ?? this.defaultValue));
  }

  set value(value: Value | undefined) {
    // Frameworks set a value between other properties, and each of those would make the form read its markup again.
    const binding = this[BINDING];
    const form = binding && formOf(binding);
    if (form?.isCurrent) {
      form.answers.put(binding!.node, value ?? null);
      form.settle();
    } else {
      earlyValues.set(this, detached(value ?? null));
      this[MARKUP_CHANGED]();
    }
  }

  /** Focuses its control. */
  override focus(options?: FocusOptions): void {
    const controls = this[CONTROLS];
    const chosen = controls.find((control) => control.type === 'radio' && (control as HTMLInputElement).checked);
    const control =
      chosen ??
      controls.find(({ disabled }) => !disabled) ??
      this[VIEW].querySelector<HTMLElement>('button,[tabindex]');
    if (control) control.focus(options);
    else super.focus(options);
  }

  /** Draws the control. Override it to change the look of a field, or to give a field of your own one. */
  protected renderControl(): unknown {
    return textControl(this[LOOK]);
  }

  /** Takes an answer from the person. Only a control that is no `<input>`, `<select>` or `<textarea>` needs to call it. */
  protected answer(answer: unknown): void {
    const binding = this[CURRENT_BINDING];
    this.#isShownByAuthor = this[IS_AUTHORS] && !this.#convertsAnswers;
    if (binding) formOf(binding).answers.answer(binding, answer);
  }

  /** For use while it draws, or takes an answer. */
  protected get fieldState(): FieldState {
    const node = this[NODE];
    const { disabled, spec, given, problem } = node;
    const label = labelOf(node, languageOf(this));
    return { id: this[OWN_ID], label, disabled, readonly: spec.readonly, given, unreadable: problem !== undefined };
  }

  /** A subclass may have a `fieldState` of its own, which it assigns. */
  protected set fieldState(value: FieldState) {
    Object.defineProperty(this, 'fieldState', { value, writable: true, configurable: true, enumerable: true });
  }

  /** Only the pair counts, since one of these names alone may be a subclass's own, with another meaning. */
  get #convertsAnswers(): boolean {
    const { readControl, writeControl } = HfField.prototype;
    return this.readControl !== readControl && this.writeControl !== writeControl;
  }

  #read(control: Control): unknown {
    return this.#convertsAnswers ? this.readControl(control) : this[READ_CONTROL](control);
  }

  #answerAsShown(answer: unknown): void {
    this.answer(answer);
    this.#isShownByAuthor = false;
  }

  /** @internal */
  protected get [NODE](): FormNode {
    return this[BINDING]!.node;
  }

  /** @internal */
  override get [LOOK](): FieldLook {
    const binding = this[BINDING]!;
    const { native, checks } = formOf(binding);
    const authorsIds = this.getAttribute('aria-describedby');
    return {
      ...super[LOOK],
      authorsIds,
      formId: native.id,
      isPending: checks.isPending(binding),
      listener: this.#listener,
    };
  }

  /**
   * A subclass draws it, so its controls need wiring.
   * @internal
   */
  protected get [IS_AUTHORS](): boolean {
    return !completeViews.has(this.renderControl) || !completeViews.has(this.render);
  }

  /** @internal */
  get [CONTROLS](): Control[] {
    // A widget may have put inputs of its own beside the library's.
    return [...this[VIEW].querySelectorAll<Control>(`:is(input,select,textarea)${this[IS_AUTHORS] ? '' : '[name]'}`)];
  }

  protected override render(): unknown {
    const control = this.renderControl();
    const look = this[LOOK];
    if (!this.grouped) return fieldView(look, control);
    return fieldsetView(look, control, this[IS_AUTHORS] ? {} : groupAttributes(look)[0]);
  }

  /** Gives the answer that a connected control stands for. Override it together with `writeControl`. */
  protected readControl(control: Control): unknown {
    return this[READ_CONTROL](control);
  }

  /** @internal */
  protected [READ_CONTROL](control: Control): unknown {
    if (!isTickable(control) && !('selectedOptions' in control)) return control.value;
    const chosen = chosenIn(this[CONTROLS]);
    return this[NODE].spec.holdsList ? chosen : (chosen[0] ?? '');
  }

  /** Makes a connected control show the answer. Override it together with `readControl`. */
  protected writeControl(control: Control): void {
    hooks.showAnswer?.(control, this[LOOK]);
  }

  /** @internal */
  protected [WIRE_CONTROLS](controls: Control[]): void {
    const look = this[LOOK];
    hooks.wire?.(controls, this.grouped ? this[VIEW].querySelector('fieldset') : null, look);
    for (const control of boxesOf(look.node.spec) ? [] : controls) {
      if (this.#convertsAnswers) this.writeControl(control);
      else hooks.showAnswer?.(control, look);
    }
  }

  /** @internal */
  protected override [DRAWN](): void {
    const controls = this[CONTROLS];
    if (this[IS_AUTHORS]) this[WIRE_CONTROLS](controls);
    this[VIEW].classList.toggle('hf-invalid', formOf(this[BINDING]!).checks.errorOf(this[NODE]) !== undefined);
    (this.#shown ??= new ShownRecord()).note(controls, this.#drawnState);
  }

  get #drawnState(): unknown[] {
    return [this[NODE].given, formOf(this[BINDING]!).stage.overwrites];
  }

  /**
   * Whether the control could not show the answer as it was given, as when a slider has a lower `max`.
   * @internal
   */
  protected [DIFFERS_FROM_ANSWER](control: Control): boolean {
    const isText = control instanceof HTMLInputElement && !isTickable(control) && control.type !== 'file';
    // A picker only respells a date.
    return isText && !this[NODE].spec.field!.isPicker && control.value !== withPlainLineBreaks(shownText(this[LOOK]));
  }

  /**
   * Takes what a control has come to show as the answer. `isFinal` is for Next and Submit.
   * @internal
   */
  [TAKE_SHOWN](isFinal = false): void {
    // An answer that is newer than what is drawn outranks that.
    if (!this[BINDING] || this.#isShownByAuthor || !this.#shown?.isFor(this.#drawnState)) return;
    const [controls, node] = [this[CONTROLS], this[NODE]];
    const hasAnswer = isAnswered(node.given as Value) && !node.problem;
    // A slider, and a list with no blank option, show something while there is no answer.
    const differs = (each: Control): unknown =>
      hasAnswer
        ? this[DIFFERS_FROM_ANSWER](each)
        : this[IS_AUTHORS] && !node.problem && NEVER_EMPTY.test(each.type) && each.value;
    const control =
      this.#shown.findChanged(controls, isFinal, hasAnswer) ??
      (isFinal && !this.isUpdatePending && controls.find(differs));
    const answer = control && this.#read(control);
    if (control && !isSame(answer, node.given)) this.#answerAsShown(answer);
  }

  protected override update(changed: PropertyValues): void {
    this[TAKE_SHOWN]();
    super.update(changed);
  }

  /** @internal */
  protected override performUpdate(): void {
    super.performUpdate();
    if (this[BINDING] && isDrawn(this[BINDING]) && this.#shown?.findChanged(this[CONTROLS], true, false))
      this.#isShownByAuthor = true;
  }

  /**
   * Focus has moved on from the field, and not just to another window.
   * @internal
   */
  [LEFT](): void {
    const binding = this[BINDING];
    if (binding && !hasFocus(this)) formOf(binding).checks.left(binding);
  }
}
