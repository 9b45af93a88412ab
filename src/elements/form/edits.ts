import { assign } from '../../core/state/assign.js';
import type { FormNode } from '../../core/state/form-node.js';
import { readAnswer } from '../../core/state/read-answer.js';
import type { Resolver } from '../../core/state/resolver.js';
import { isSame } from '../../core/values/values.js';
import type { HfField } from '../base/hf-field.js';
import { earlyValues, type Binding } from './binding.js';
import type { FormController } from './form-controller.js';

/** Every way in which the answers change. As in HTML, only what the person does fires `hf-change`. */
export class Edits {
  readonly #form: FormController;

  constructor(form: FormController) {
    this.#form = form;
  }

  /** An answer from the person. */
  answer(binding: Binding, answer: unknown, lang: string): void {
    const form = this.#form;
    const { node } = binding;
    const before = node.own;
    // Drawing again puts the control back as it was.
    if (node.spec.readonly || node.spec.disabled || isSame(answer, node.answer)) return binding.redraw();
    form.resolver.setAnswer(node, answer, lang);
    this.#notePersonsEdit(binding);
    form.stage.announceRevealed(form.settle(() => isSame(before, node.own) || binding.emitChange()));
  }

  /** A widget, a password manager or the browser itself may have changed a control without an event. */
  takeShown(): void {
    const form = this.#form;
    form.update();
    for (const { element, isDrawn } of form.bindings) if (isDrawn) (element as Partial<HfField>).takeShown?.(true);
  }

  /** The person adds or removes a row. */
  changeRows(binding: Binding, change: (resolver: Resolver) => void): void {
    const form = this.#form;
    const { resolver } = form;
    const repeat = binding.node;
    // The rows keep what they show, even if the params are then replaced by ones that are numbered anew.
    if (repeat.rows.some(({ origin }) => origin))
      repeat.walk((node) => void (node.spec.field && (node.answer = node.given)));
    change(resolver);
    this.#notePersonsEdit(binding);
    form.settle(() => binding.emitChange());
  }

  /** A value from a script. */
  assign({ node }: Binding, value: unknown): void {
    this.#put(node, value);
    this.#form.settle();
    this.#form.drafts.changed(false);
  }

  assignAll(values: Record<string, unknown>, unknown: (name: string) => void): void {
    const form = this.#form;
    assign(form.resolver, values, { answer: (node, value) => this.#put(node, value), unknown });
    form.settle();
    form.drafts.changed(false);
  }

  /** Values that were assigned to fields before the form had read them. */
  assignEarlyValues(bindings: Binding[]): void {
    for (const { node, element } of bindings) {
      if (!earlyValues.has(element)) continue;
      if (node.spec.field) this.#put(node, earlyValues.get(element));
      earlyValues.delete(element);
    }
    this.#form.settle();
  }

  reset(): void {
    const form = this.#form;
    const before = new Map(form.bindings.map((binding) => [binding, binding.node.own]));
    form.checks.clear();
    form.sending.abandon();
    form.drafts.discard();
    form.forgetAnswers();
    form.stage.overwriteControls();
    form.navigation.startAt(undefined);
    for (const [binding, value] of before) {
      if (binding.isBound && binding.node.spec.isQuestion && !isSame(value, binding.node.own)) binding.emitChange();
    }
  }

  #notePersonsEdit(binding: Binding): void {
    const form = this.#form;
    binding.edited = true;
    // A script asked for rows that a repeat could not have. The person has now seen those that it has.
    for (let node: FormNode | undefined = binding.node; node; node = node.parent) {
      if (node.spec.isRepeat && node.answer !== undefined) form.resolver.setAnswer(node, undefined);
    }
    form.navigation.pin();
    form.drafts.changed(true);
    if (form.drafts.notKept.delete(binding)) form.host.requestUpdate();
    form.checks.answered(binding);
  }

  #put(node: FormNode, value: unknown): void {
    const form = this.#form;
    // A row that is only now being made has no binding, and no value to compare with.
    const binding = form.bindingOf(node) as Binding | undefined;
    // Whether an option is on offer may change with the next value, so a choice is compared as it is given.
    const means = binding && (node.spec.options ? value : readAnswer(node, value));
    if (binding && isSame(means, node.own) && (!node.problem || node.typedIn)) {
      // What the person typed already means this, and stays as it is.
      node.answer = node.given;
      return;
    }
    form.resolver.setAnswer(node, value);
    if (binding) form.checks.answered(binding);
  }
}
