import { visibleIn } from '../../core/state/collect.js';
import type { FormNode } from '../../core/state/form-node.js';
import { optionText } from '../../core/values/text.js';
import { stepText } from '../../views/containers.js';
import { setAttributes } from '../../views/directives/attributes.js';
import type { Behaviour, Form } from '../controller/form.js';
import { focusAndShow, focusText, hasFocus } from '../dom/focus.js';
import { VIEW } from '../dom/internals.js';
import { bringIntoView } from '../dom/scrolling.js';

/** Focuses the first question that can be answered, which it gives, or else the element itself. */
export function focusFirst(form: Form, container: FormNode, options?: FocusOptions): FormNode | undefined {
  const first = visibleIn(container).find(({ spec, disabled }) => spec.isQuestion && !disabled);
  const { element } = form.bindingOf(container);
  if (first) form.bindingOf(first).element.focus(options);
  if (!hasFocus(element)) focusText(element);
  return first;
}

/** Moves focus to what has come: a page's heading, a linked field, the thanks. Never at first load. */
export const focusMoves: Behaviour = (form) => {
  const whenDrawn = (then: () => void): void => void form.host.updateComplete.then(then);

  function focusPage(): void {
    const page = form.pages.current?.element;
    // Without a heading of ours, the author's own, unless a question comes before it.
    const heading = page?.querySelector<HTMLElement>(
      ':is(h1,h2,h3,h4,input,select,textarea,button):not([hidden],[hidden] *)',
    );
    const isHeading = heading?.matches('h1,h2,h3,h4');
    if (page) focusText(isHeading ? heading! : page);
    else focusFirst(form, form.resolver.root);
    if (isHeading && !page![VIEW]?.contains(heading!) && form.setting('progress') !== 'none')
      form.tell('noticed', stepText(form.pages.current!.node, form.lang));
    bringIntoView(form.host);
    // What stands above the page, outside every page, may fill the screen by itself.
    if (page) bringIntoView(page);
  }

  function focusThanks(): void {
    const thanks = form.host.querySelector<HTMLElement>('hf-done:not([hidden]),.hf-sent');
    // Firefox gives a screen reader nothing to say of an element that only holds blocks.
    if (thanks?.firstElementChild && (thanks.getAttribute('role') ?? 'group') === 'group')
      setAttributes(thanks, { role: 'group', 'aria-label': optionText(thanks.innerText ?? '') });
    focusAndShow(thanks);
  }

  return {
    turned(from) {
      const page = form.pages.current;
      if (!from) return;
      if (page) {
        page.wasTurnedTo = true;
        form.stage.redraw(page);
      }
      whenDrawn(focusPage);
    },

    visited: (target) =>
      whenDrawn(() => {
        if (target.element === form.host) return focusPage();
        // The label goes to the top, so that a phone's keyboard does not hide the question.
        focusFirst(form, target.node, { preventScroll: true });
        bringIntoView(target.element, true);
      }),

    sent: (hasArrived) => hasArrived && !form.stage.isTakingOver && whenDrawn(focusThanks),
  };
};
