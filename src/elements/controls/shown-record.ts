import { isSame } from '../../core/values/values.js';
import { isDefined, selectedIn, type Control } from './native-controls.js';

function shownBy(control: Control): unknown {
  if ('selectedOptions' in control) return selectedIn(control);
  const { type, checked, files, value } = control as HTMLInputElement;
  return type === 'radio' || type === 'checkbox' ? checked : type === 'file' ? [...(files ?? [])] : value;
}

/** Remembers what a field's controls showed when they were last drawn or heard from, to tell a change that fired no event. */
export class ShownRecord {
  #controls = new Map<Control, [shown: unknown, name: string | null]>();
  #state: unknown[] = [];

  /** `state` is whatever, once it differs, makes the record void. */
  note(controls: Control[], state: unknown[]): void {
    // A custom element has no value until its class is defined.
    this.#controls = new Map(
      controls
        .filter((control) => isDefined(control))
        .map((control) => [control, [shownBy(control), control.getAttribute('name')]]),
    );
    this.#state = state;
  }

  isFor(state: unknown[]): boolean {
    return isSame(state, this.#state);
  }

  /** Unless `isFinal`, it passes over what may be a side effect of a change to the markup, which drawing puts right. */
  findChanged(controls: Control[], isFinal: boolean, isAnswered: boolean): Control | undefined {
    return controls.find((control) => {
      const [before, name] = this.#controls.get(control) ?? [];
      const now = shownBy(control);
      if (name === undefined || isSame(before, now)) return false;
      // A morph takes the name off with the value, a radio is unticked by any namesake, and a select refills itself.
      const lostOption =
        'selectedOptions' in control &&
        ((before as Node[]).some((option) => !control.contains(option)) || (isAnswered && isSame(before, [])));
      return isFinal || !(name !== control.getAttribute('name') || (control.type === 'radio' && !now) || lostOption);
    });
  }
}
