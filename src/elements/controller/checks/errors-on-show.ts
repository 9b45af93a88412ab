import { hooks } from '../../../core/hooks/hooks.js';
import { firstError } from '../../../core/pages/order.js';
import type { ServerError } from '../../../core/post/server-errors.js';
import { describeIssue } from '../../../core/state/check.js';
import type { FormNode } from '../../../core/state/form-node.js';
import type { Issue } from '../../../core/subject/issue.js';
import { joinTexts } from '../../../core/values/text.js';
import { languageOf } from '../../dom/tree.js';
import type { Binding } from '../binding.js';
import { emit } from '../emit.js';
import type { Checks, Form } from '../form.js';

const SERVER = 'server';

interface ErrorsOnShow extends Pick<Checks, 'errorOf' | 'receive'> {
  shown: ReadonlyMap<Binding, Issue>;
  /** With no issue, takes the error away. */
  show(binding: Binding, issue?: Issue): void;
  unplaced(): ServerError[];
  isServers(binding: Binding): boolean;
  /** A change of answer ends a server's error on it, and on the groups around it. */
  endServers(binding: Binding): void;
  /** After another send, the same errors are news again. */
  forgetReceived(): void;
}

/** Keeps the errors that the person sees, the form's own and a server's, and fires their events. */
export function createErrorsOnShow(form: Form): ErrorsOnShow {
  const shown = new Map<Binding, Issue>();
  let unplaced: ServerError[] = [];
  let lastReceived = '';

  const isServers = (binding: Binding): boolean => shown.get(binding)?.rule === SERVER;

  function errorOf(node: FormNode): string | undefined {
    const binding = form.bindingOf(node);
    const issue = shown.get(binding);
    return issue && describeIssue(issue, languageOf(binding.element), node);
  }

  function show(binding: Binding, issue?: Issue): void {
    const before = shown.get(binding);
    if (before === issue) return;
    if (issue) shown.set(binding, issue);
    else shown.delete(binding);
    form.stage.redraw(binding);
    form.tell('checked', binding);

    const { element, node } = binding;
    const name = node.fullName;
    if (!issue) emit(element, 'hf-valid', { name });
    else if (before?.rule !== issue.rule || before.message !== issue.message || before.text !== issue.text)
      emit(element, 'hf-invalid', { name, rule: issue.rule, message: errorOf(node)! });
  }

  return {
    shown,
    show,
    errorOf,
    isServers,
    unplaced: () => unplaced,
    forgetReceived: () => void (lastReceived = ''),

    receive(given, atLoad) {
      const worded = given.filter(({ text }) => text);
      const errors =
        hooks.placeUnnamed?.(worded, form.resolver.root, (node) => languageOf(form.bindingOf(node).element)) ?? worded;
      const placed = new Map<Binding, Issue>();
      unplaced = [];
      for (const { key, node, text } of errors) {
        const binding = node && form.bindingOf(node);
        const last = unplaced.at(-1);
        if (binding)
          placed.set(binding, { rule: SERVER, message: 'invalid', text: joinTexts(placed.get(binding)?.text, text) });
        else if (key && last?.key === key) last.text = joinTexts(last.text, text);
        else unplaced.push({ key, text });
      }
      for (const binding of new Set([...[...shown.keys()].filter(isServers), ...placed.keys()]))
        show(binding, placed.get(binding));
      form.tell('checked');

      // A framework may assign the same errors at every render, which must not pull focus to the summary each time.
      const isNews = lastReceived !== (lastReceived = JSON.stringify(errors.map(({ key, text }) => [key, text])));
      if (!isNews || errors.length === 0) return;
      const first = firstError(form.resolver.root, errorOf);
      form.pages.showError(first && form.bindingOf(first), atLoad);
    },

    endServers({ node }) {
      if (unplaced.length > 0) form.tell('checked');
      unplaced = unplaced.filter(({ key }) => key !== node.fullName);
      for (let each: FormNode | undefined = node; each; each = each.parent)
        if (isServers(form.bindingOf(each))) show(form.bindingOf(each));
    },
  };
}
