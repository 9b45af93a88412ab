import { valueOfOption } from '../dom/translation.js';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const isTickable = (control: Control): boolean => control.type === 'radio' || control.type === 'checkbox';

// In happy-dom no native control matches `:defined`.
export const isDefined = (control: Element): boolean => !control.localName.includes('-') || control.matches(':defined');

// In happy-dom `selectedOptions` can be out of date.
export const selectedIn = ({ options }: HTMLSelectElement): HTMLOptionElement[] =>
  [...options].filter(({ selected }) => selected);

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

/** The values of the chosen options, and of the ticked radios and boxes. */
export function chosenIn(controls: Control[]): string[] {
  return controls.flatMap((control) =>
    'selectedOptions' in control
      ? selectedIn(control).map(valueOfOption)
      : isTickable(control) && (control as HTMLInputElement).checked
        ? control.value
        : [],
  );
}
