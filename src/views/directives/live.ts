import { isSame } from '../../core/values/values.js';
import { noChange } from '../template.js';
import { Directive, directive, type PropertyPart } from 'lit/directive.js';

/** Makes a control show something, and leaves the caret alone if it already does. */
export function show(element: Element, property: string, wanted: unknown): void {
  const input = element as HTMLInputElement;
  if (property === 'files') {
    // jsdom cannot give a control files.
    if (isSame([...input.files!], wanted) || typeof DataTransfer === 'undefined') return;
    const transfer = new DataTransfer();
    for (const file of wanted as File[]) transfer.items.add(file);
    // A test's own upload leaves it read-only.
    Reflect.set(input, 'files', transfer.files);
  }
  // A picker that is partly filled in says that it is empty.
  else if (Reflect.get(input, property) !== wanted || (input.validity?.badInput && !input.matches(':focus')))
    Reflect.set(input, property, wanted);
}

class Live extends Directive {
  render(wanted: unknown): unknown {
    return wanted;
  }

  override update({ element, name }: PropertyPart, [wanted]: [unknown]): unknown {
    if (wanted !== undefined) show(element, name, wanted);
    return noChange;
  }
}

/** Binds `value`, `checked`, `selected` or `files`, which a person changes too. `undefined` leaves it as they left it. */
export const live = directive(Live);
