import { HALF_TYPED } from '../../../core/fields/field-type.js';
import { toList, toText } from '../../../core/values/values.js';
import { isTickable, type Control } from '../../../elements/controls/native-controls.js';
import { valueOfOption } from '../../../elements/dom/translation.js';
import { setAttributes } from '../../../views/directives/attributes.js';
import { show } from '../../../views/directives/live.js';
import { shareOut } from '../../../views/fields/frame.js';
import { shownText } from '../../../views/fields/text.js';
import type { AttributeValues, FieldLook, Look } from '../../../views/look.js';

/** Makes a control that no view has drawn show the answer. */
export function showAnswer(control: Control, look: Look): void {
  const { own, answer } = look.node;
  const chosen = own === null && answer !== '' ? [] : toList(own).map(toText);
  if ('selectedOptions' in control) {
    for (const option of control.options) {
      const value = valueOfOption(option);
      option.selected = chosen.includes(value) || (own === null && !value);
    }
  } else if (isTickable(control)) show(control, 'checked', own === true || chosen.includes(control.value));
  // A custom element's value may be a number.
  else if (control.type !== 'file' && answer !== HALF_TYPED && toText(control.value) !== shownText(look))
    control.value = shownText(look);
}

const written = new WeakMap<Element, AttributeValues>();

function write(element: Element, values: AttributeValues): void {
  setAttributes(element, values, written.get(element));
  written.set(element, values);
}

/** Gives an author's own controls what the library's views state for theirs: name, ARIA and events. */
export function wire(controls: Control[], fieldset: Element | null, values: AttributeValues, look: FieldLook): void {
  const [group, each] = fieldset ? shareOut(values, controls[0]?.type === 'radio') : [{}, values];
  if (fieldset) write(fieldset, group);
  controls.forEach((control, index) => {
    write(control, { ...each, id: !fieldset && index === 0 && look.id });
    for (const type of ['input', 'change']) control.addEventListener(type, look.listener!);
  });
}
