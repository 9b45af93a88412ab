import { toText } from '../../../core/values/values.js';
import { defaultOption, isDisabledOption } from '../../../elements/controls/default-option.js';
import { isDefined, type Control } from '../../../elements/controls/native-controls.js';
import { valueOfOption } from '../../../elements/dom/translation.js';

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
