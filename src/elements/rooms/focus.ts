import { visibleIn } from '../../core/state/collect.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Room } from '../controller/form.js';
import { focusAndShow, focusText, hasFocus } from '../dom/focus.js';
import { bringIntoView } from '../dom/scrolling.js';

/** Moves focus to what has come: a page's heading, a linked field, a new row, the thanks. Never at first load. */
export const focusMoves: Room = (form) => {
  const whenDrawn = (then: () => void): void => void form.host.updateComplete.then(then);

  /** Focuses the first question that can be answered, or else the element itself. */
  function focusFirst(container: FormNode, options?: FocusOptions): void {
    const first = visibleIn(container).find(({ spec, disabled }) => spec.isQuestion && !disabled);
    const { element } = form.bindingOf(container);
    if (first) form.bindingOf(first).element.focus(options);
    if (!hasFocus(element)) focusText(element);
  }

  function focusPage(): void {
    const page = form.pages.current?.element;
    if (page) focusText(page.view?.querySelector('h2') ?? page);
    else focusFirst(form.resolver.root);
    bringIntoView(form.host);
    // What stands above the page, outside every page, may fill the screen by itself.
    if (page) bringIntoView(page);
  }

  return {
    turned: (from) => from && whenDrawn(focusPage),

    visited: (target) =>
      whenDrawn(() => {
        if (target.element === form.host) return focusPage();
        // The label goes to the top, so that a phone's keyboard does not hide the question.
        focusFirst(target.node, { preventScroll: true });
        bringIntoView(target.element, true);
      }),

    resizing({ parent, number }) {
      const repeat = form.bindingOf(parent!);
      whenDrawn(() => {
        // The new row, or the one that has taken the removed one's place.
        const row = repeat.node.rows[number - 1];
        if (row) focusFirst(row);
        else repeat.element.querySelector<HTMLElement>(':scope > .hf-view > .hf-add')?.focus();
      });
    },

    sent: (hasArrived) =>
      hasArrived &&
      !form.stage.isTakingOver &&
      whenDrawn(() => focusAndShow(form.host.querySelector('hf-done:not([hidden]),.hf-sent'))),
  };
};
