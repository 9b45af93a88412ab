import { html, nothing, type TemplateResult } from 'lit';
import { fillInAnswers, labelOf } from '../../core/display/display.js';
import { readText, toCamelCase } from '../../core/markup/attributes.js';
import type { MessageKey } from '../../core/messages/en.js';
import { translate, type Placeholders } from '../../core/messages/translate.js';
import { RULE_ATTRIBUTES } from '../../core/plan/vocabulary.js';
import type { CustomRule } from '../../core/registry/extensions.js';
import { RULES, type MessageProperties, type RuleProperties } from '../../core/rules/index.js';
import type { FormNode } from '../../core/state/form-node.js';
import { focusText, hasFocus, languageOf } from './dom.js';
import { HfElement } from './hf-element.js';
import { asFlag, asNumber, asText, attribute } from './properties.js';
import { bringIntoView } from './scrolling.js';

export interface HfChecked extends RuleProperties<'checked'>, MessageProperties {}

/**
 * An element that can be in error: a field, or anything that holds fields.
 *
 * @fires {CustomEvent<{name: string, rule: string, message: string}>} hf-invalid - An error came on show.
 * @fires {CustomEvent<{name: string}>} hf-valid - The error on show went.
 */
export class HfChecked extends HfElement {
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

for (const [name, { isFlag, isCount }] of Object.entries(RULES))
  attribute(isFlag ? asFlag : isCount ? asNumber : asText)(HfChecked.prototype, toCamelCase(name));
for (const name of [...RULE_ATTRIBUTES, 'type']) attribute()(HfChecked.prototype, toCamelCase(`${name}-message`));
