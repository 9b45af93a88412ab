import { html, nothing, type TemplateResult } from 'lit';
import { readText } from '../../core/attributes.js';
import type { MessageKey } from '../../core/messages/en.js';
import { translate, type Placeholders } from '../../core/messages/translate.js';
import type { CustomRule } from '../../core/registry.js';
import { fillInAnswers, labelOf } from '../../core/state/display.js';
import type { FormNode } from '../../core/state/form-node.js';
import { focusText, hasFocus, languageOf } from './dom.js';
import { HfElement } from './hf-element.js';
import { attribute } from './properties.js';
import { bringIntoView } from './scrolling.js';

type Rule =
  | 'required'
  | 'requiredIf'
  | 'type'
  | 'minlength'
  | 'maxlength'
  | 'maxwords'
  | 'min'
  | 'max'
  | 'step'
  | 'pattern'
  | 'reject'
  | 'oneOf'
  | 'noneOf'
  | 'format'
  | 'sameAs'
  | 'assert'
  | 'minCount'
  | 'maxCount'
  | 'minFilled'
  | 'maxFilled'
  | 'allOrNone'
  | 'accept'
  | 'maxSize'
  | 'validation';

/** The properties of the `<rule>-message` attributes, which register.ts defines from the table of rules. */
export interface HfChecked extends Record<`${Rule}Message`, string> {}

/**
 * An element that can be in error: a field, or anything that holds fields.
 *
 * @fires {CustomEvent<{name: string, rule: string, message: string}>} hf-invalid - An error came on show.
 * @fires {CustomEvent<{name: string}>} hf-valid - The error on show went.
 */
export class HfChecked extends HfElement {
  /** An expression that must hold. */
  @attribute() assert!: string | object;
  /** The names of rules from `defineRule`. The property also takes a function, which only the browser runs. */
  @attribute() validation!: string | CustomRule;

  /** The message on show, or null. */
  get error(): string | null {
    return this.currentBinding?.message ?? null;
  }

  /**
   * Only for use while drawing, when there always is one.
   * @internal
   */
  protected get node(): FormNode {
    return this.binding!.node;
  }

  /** @internal */
  protected get labelText(): string {
    return labelOf(this.node, languageOf(this));
  }

  /**
   * The author's ids, then those of the hint and the error.
   * @internal
   */
  protected get describedBy(): string {
    const { attributes, field } = this.node.spec;
    const ids = [
      field && this.getAttribute('aria-describedby'),
      attributes.hint && `${this.ownId}-hint`,
      this.binding!.shown && `${this.ownId}-error`,
    ];
    return ids.filter(Boolean).join(' ');
  }

  /** @internal */
  protected say(key: MessageKey, placeholders?: Placeholders): string {
    return translate(key, languageOf(this), placeholders);
  }

  /**
   * Scrolls the label into view, then focuses the control, so that a phone's keyboard does not hide the question.
   * @internal
   */
  reveal(): void {
    this.focusFirst({ preventScroll: true });
    bringIntoView(this, true);
  }

  /**
   * Focuses the first question that can be answered, or else the element itself.
   * @internal
   */
  focusFirst(options?: FocusOptions): void {
    let first: FormNode | undefined;
    this.node.walkVisible((node) => {
      if (node.spec.isQuestion && !node.spec.disabled) first ??= node;
    });
    if (first) this.binding!.form.bindingOf(first).element.focus(options);
    if (!hasFocus(this)) focusText(this);
  }

  /** @internal */
  protected renderNotes(): TemplateResult | typeof nothing {
    const { hint } = this.node.spec.attributes;
    const { message } = this.binding!;
    if (!hint && !message) return nothing;
    return html`${hint ? html`<div class="hf-hint" id="${this.ownId}-hint">${fillInAnswers(this.node, readText(hint), languageOf(this))}</div>` : nothing}${
      message
        ? html`<div class="hf-error" id="${this.ownId}-error"><span class="hf-offscreen">${`${this.say('error')} `}</span>${message}</div>`
        : nothing
    }`;
  }
}
