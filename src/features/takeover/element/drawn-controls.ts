import { HALF_TYPED } from '../../../core/fields/field-type.js';
import { GENERATED } from '../../../core/markup/definition.js';
import { SERVED } from '../../../core/post/hand-over.js';
import { withPlainLineBreaks } from '../../../core/values/text.js';
import { isSame, toList } from '../../../core/values/values.js';
import { defaultOption } from '../../../elements/controls/default-option.js';
import { isTickable, postedBy, selectedIn, type Control } from '../../../elements/controls/native-controls.js';

const NAMED_CONTROLS = `:is([${GENERATED}=${SERVED}],hf-field) :is(input,select,textarea)[name]`;

function wasChanged(control: Control): boolean {
  if (control instanceof HTMLSelectElement) {
    const marked = [...control.options].filter(({ defaultSelected }) => defaultSelected);
    return !isSame(selectedIn(control), control.multiple ? marked : toList(defaultOption(control)));
  }
  const { value, defaultValue, checked, defaultChecked, validity } = control as HTMLInputElement;
  // A slider shows a value where its markup has none.
  const { min, max, step, type } = control as HTMLInputElement;
  const isSlider = /^(range|color)$/.test(type);
  const start = isSlider
    ? Object.assign(document.createElement('input'), { min, max, step, defaultValue, type }).value
    : // A post spells a line break as CRLF, which a control's value never has.
      withPlainLineBreaks(defaultValue);
  return isTickable(control) ? checked !== defaultChecked : value !== start || validity.badInput;
}

/** What the controls now post, for each field that the person has changed since a server drew it. */
export function readTyped(host: Element): Map<string, unknown[]> {
  const controls = [...host.querySelectorAll<Control>(NAMED_CONTROLS)];
  const typed = new Map(controls.filter(wasChanged).map(({ name }): [string, unknown[]] => [name, []]));
  for (const control of controls)
    typed.get(control.name)?.push(...(control.validity.badInput ? [HALF_TYPED] : postedBy(control)));
  return typed;
}

/** Gives a way to put the focus and the caret into whatever takes the focused element's place. */
export function noteFocus(host: Element): (() => void) | undefined {
  const focused = (host.getRootNode() as Document).activeElement as HTMLInputElement | null;
  if (!focused || !host.contains(focused)) return undefined;
  const keyOf = (element: Element): unknown =>
    element.matches('input,select,textarea') ? element.getAttribute('name') : element.textContent;
  const key = keyOf(focused);
  const namesakes = (): HTMLInputElement[] =>
    [
      ...host.querySelectorAll<HTMLInputElement>(
        ':is(input,select,textarea,button,a,summary,[tabindex]):not([hidden] *)',
      ),
    ].filter((each) => keyOf(each) === key);
  const index = namesakes().indexOf(focused);
  const { selectionStart, selectionEnd, selectionDirection, scrollTop } = focused;
  // These have no selection to read, and most typing is at the end.
  const hidesCaret = focused.type === 'email';

  return () => {
    const next = namesakes()[index];
    if (!next || focused.isConnected) return;
    next.focus({ preventScroll: true });
    if (hidesCaret) getSelection()?.modify('move', 'forward', 'lineboundary');
    else if (typeof selectionStart === 'number')
      next.setSelectionRange(selectionStart, selectionEnd, selectionDirection!);
    next.scrollTop = scrollTop;
  };
}

/** For a moment there is no form, and a browser that lays the page out then scrolls to where it now ends. */
export function noteScrolling(host: Element): () => void {
  const tops = new Map<Element, number>();
  for (let each: Element | null = host; each; each = each.parentElement)
    if (each.scrollTop) tops.set(each, each.scrollTop);
  return () => tops.forEach((top, each) => each.scrollTo({ top, behavior: 'instant' }));
}

/** A script can neither read a date that is half typed nor put the caret back in it. `retry` is called when the picker may have been left. */
export function isInPicker(host: Element, retry: () => void): boolean {
  const picker = host.querySelector(`[${GENERATED}=${SERVED}] :is([type^=date],[type=time],[type=month]):focus`);
  // Once the key or the click that left it is over, since it would miss a control that is replaced meanwhile.
  for (const type of picker ? ['keyup', 'click'] : []) addEventListener(type, () => setTimeout(retry), { once: true });
  return picker !== null;
}
