import type { FormNode } from '../../core/state/form-node.js';
import { readAnswer } from '../../core/state/read-answer.js';
import { detached, isSame } from '../../core/values/values.js';
import { languageOf } from '../dom/tree.js';
import type { Binding } from './binding.js';
import type { Answers, Form } from './form.js';

export function createAnswers(form: Form): Answers {
  function settleEdit(binding: Binding): void {
    // A script asked for rows that a repeat could not have. The person has now seen those that it has.
    for (let node: FormNode | undefined = binding.node; node; node = node.parent)
      if (node.spec.isRepeat && node.answer !== undefined) form.resolver.setAnswer(node, undefined);
    form.tell('answered', binding, true);
    form.settle(binding);
  }

  return {
    answer(binding, answer) {
      const { node, element } = binding;
      // Drawing again puts the control back as it was.
      if (node.spec.readonly || node.disabled || isSame(answer, node.answer)) return form.stage.redraw(binding);
      form.resolver.setAnswer(node, answer, languageOf(element));
      settleEdit(binding);
    },

    edited: settleEdit,

    put(node, value) {
      // A row that is only now being made has no binding, and no value to compare with.
      const binding = form.bindingOf(node) as Binding | undefined;
      // Whether an option is on offer may change with the next value, so a choice is compared as it is given.
      const means =
        binding && (node.spec.options ? (value === '' && node.own === null ? null : value) : readAnswer(node, value));
      // What the person typed already means this, and stays as it is.
      if (binding && isSame(means, node.own) && (!node.problem || node.typedIn)) return void (node.answer = node.given);
      form.resolver.setAnswer(node, detached(value));
      if (binding) form.tell('answered', binding, false);
    },
  };
}
