import { toText } from '../../core/values/values.js';
import { valueOfOption } from '../dom/translation.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const isTickable = (control: Control): boolean => control.type === 'radio' || control.type === 'checkbox';

// In happy-dom no native control matches `:defined`.
export const isDefined = (control: Element): boolean => !control.localName.includes('-') || control.matches(':defined');

// In happy-dom `selectedOptions` can be out of date.
export const selectedIn = ({ options }: HTMLSelectElement): HTMLOptionElement[] =>
  [...options].filter(({ selected }) => selected);

const startingValues = new WeakMap<Element, string>();

/** The control that an `hf-field` wraps; for radios, all of them. */
export function authorsControls(field: Element): Control[] {
  const inside = [...field.querySelectorAll<Control>('*')].filter(
    (element) => !element.closest('.hf-view,hf-field > :is([slot=label],[slot=hint])'),
  );
  const isCustom = ({ localName }: Element): boolean => localName.includes('-') && !localName.startsWith('hf-');
  const control =
    inside.find((element) => element.matches('input,select,textarea') || 'formAssociated' in element.constructor) ??
    inside.find(isCustom);
  return control?.type === 'radio' ? inside.filter(({ type }) => type === 'radio') : control ? [control] : [];
}

/** A browser never posts one, even while it is chosen. */
export const isDisabledOption = (option: Element): boolean =>
  option.closest('option[disabled],optgroup[disabled]') !== null;

export function defaultOption({ options }: HTMLSelectElement): HTMLOptionElement | undefined {
  const all = [...options];
  return all.findLast((option) => option.defaultSelected) ?? all.find((option) => !isDisabledOption(option));
}

/** What the control showed when it was first seen: a slider, for one, is never empty. */
export function startingValue(field: Element): string | undefined {
  const controls = authorsControls(field);
  const [first] = controls;
  if (!first) return undefined;
  if (!isDefined(first)) return first.getAttribute('value') ?? '';
  // Its options may come and go.
  if (first instanceof HTMLSelectElement) {
    const option = defaultOption(first);
    return option && (isDisabledOption(option) ? '' : valueOfOption(option));
  }
  if (!startingValues.has(first)) {
    const ticked = /^(radio|checkbox)$/.test(first.type)
      ? controls.find((control) => (control as HTMLInputElement).checked)
      : first;
    startingValues.set(first, toText(ticked?.value));
  }
  return startingValues.get(first);
}

/** What a browser posts for a control. */
export function postedBy(control: Element): unknown[] {
  const { type, checked, files, value } = control as HTMLInputElement;
  if (control.matches(':disabled,button')) return [];
  if (control instanceof HTMLSelectElement) return selectedIn(control).map((option) => option.value);
  return type === 'radio' || type === 'checkbox' ? (checked ? [value] : []) : files ? [...files] : [value];
}

/** The elements in `host` that a `<form>` would own: native controls and form-associated custom elements. */
export function listedElements(host: Element): Element[] {
  return [...host.querySelectorAll('[name],button,input')].filter(
    (element) => element.matches('input,select,textarea,button') || 'formAssociated' in element.constructor,
  );
}
