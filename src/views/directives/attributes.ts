import type { AttributeValues } from '../look.js';
import { noChange } from '../template.js';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

/** Writes only a real change, since each write wakes the observers. */
export function setAttribute(element: Element, name: string, value: AttributeValues[string]): void {
  const text = value === true ? '' : value === false || value == null ? null : String(value);
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Takes off only what was set `before`. The rest is the template's, or someone else's. */
export function setAttributes(element: Element, values: AttributeValues, before: AttributeValues = {}): void {
  const isSet = (value: unknown): boolean => value != null && value !== false;
  for (const name in { ...before, ...values })
    if (isSet(values[name]) || isSet(before[name])) setAttribute(element, name, values[name]);
}

class WithAttributes extends Directive {
  #before: AttributeValues | undefined;

  render(values: AttributeValues): unknown {
    return values;
  }

  override update({ element }: ElementPart, [values]: [AttributeValues]): unknown {
    setAttributes(element, values, this.#before);
    this.#before = values;
    return noChange;
  }
}

/** States attributes whose names are not known beforehand: `<input ${withAttributes(values)}>`. */
export const withAttributes = directive(WithAttributes);
