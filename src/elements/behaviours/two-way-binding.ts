import { fieldAround, type Behaviour } from '../controller/form.js';

/** Alpine and Angular read `event.target.value` where they bind, and the inner control's is only a part of the answer. */
const readsTarget = (field: Element): boolean =>
  field.getAttributeNames().some((name) => /^(x-model|ngdefaultcontrol)/.test(name));

/** Has a field speak as an `<input>` does, which is all that a framework's two-way binding listens for. */
export const twoWayBinding: Behaviour = ({ host }) => {
  let last: Event | undefined;

  function retarget(event: Event): void {
    const { target, type, bubbles } = event;
    const field = fieldAround(target);
    if (!bubbles || !field) return;
    last = event;
    if (!readsTarget(field)) return;
    if (type !== 'focusout')
      Object.defineProperty(event, 'target', {
        configurable: true,
        get: () => (event.currentTarget === field ? field : target),
      });
    else if (!field.contains((event as FocusEvent).relatedTarget as Node | null))
      field.dispatchEvent(new FocusEvent('blur'));
  }

  /** For a change that no control tells of, as by a Clear button or a reset. Vue heeds no control during a composition. */
  function echo({ target }: Event): void {
    const field = fieldAround(target);
    if (field !== target) return;
    const native =
      last?.eventPhase && last.type !== 'focusout' && field.contains(last.target as Node)
        ? (last as InputEvent)
        : undefined;
    if (native?.type !== 'input' || native.isComposing) field.dispatchEvent(new Event('input'));
    if (!native) field.dispatchEvent(new Event('change'));
  }

  return {
    connected(signal) {
      for (const type of ['input', 'change', 'compositionend', 'focusout'])
        host.addEventListener(type, retarget, { signal, capture: true });
      host.addEventListener('hf-change', echo, { signal, capture: true });
    },
  };
};
