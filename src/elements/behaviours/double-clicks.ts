import type { Behaviour } from '../controller/form.js';

/** Not the buttons of an author's own field, which may well count each click. */
const OURS = ':is(hf-form,hf-row,hf-review) > .hf-view :is(button,a),.hf-files button,.hf-clear';

/** The first click moves things, so the second would land on whatever is there by then: Back, Submit, or an answer. */
export const doubleClicks: Behaviour = ({ host, native }) => {
  let startedOnOurs = false;
  const listener = (event: MouseEvent): void => {
    const path = event.composedPath().filter((node) => node instanceof Element);
    const isIn = (selector: string): boolean => path.includes(host) && path.some((each) => each.matches(selector));
    const submits = path.some((each) => {
      const button = each as HTMLButtonElement;
      return button.form === native.element && /^(submit|image)$/.test(button.type);
    });
    const isAdd = isIn('.hf-add');
    const isOurs = submits || isAdd || isIn(OURS);
    if (event.detail === 1) startedOnOurs = isOurs;
    else if (event.detail > 1 && !isAdd && (isOurs || startedOnOurs)) {
      event.preventDefault();
      event.stopPropagation();
    }
  };
  return {
    connected(signal) {
      // The second press would also take focus from where the first has put it.
      for (const type of ['mousedown', 'click'] as const)
        host.ownerDocument.addEventListener(type, listener, { capture: true, signal });
    },
  };
};
