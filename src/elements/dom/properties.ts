import { readFlag, readText, toKebabCase } from '../../core/markup/attributes.js';
import type { Attributes } from '../../core/markup/definition.js';
import { toNumber } from '../../core/values/values.js';
import { MARKUP_CHANGED } from './internals.js';

/** What a property was set to, beside the attribute's text at the time: a later change of the attribute wins. */
type Assigned = Map<string, [value: unknown, text: string | null, json?: string]>;

const assignedTo = new WeakMap<Element, Assigned>();
const attributeOfProperty = new Map<string, string>();

/** Turns an attribute's text, or whatever was assigned, into the property's type. */
export type Convert = (value: unknown) => unknown;

export const asText: Convert = (value) => value ?? '';
export const asFlag: Convert = (value) => (typeof value === 'function' ? value : readFlag(value));
export const asFlagOnByDefault: Convert = (value) => readFlag(value ?? true);
export const asNumber: Convert = toNumber;

function readAttribute(element: Element, name: string): unknown {
  const text = element.getAttribute(name);
  const assigned = assignedTo.get(element)?.get(name);
  return assigned?.[1] === text ? assigned[0] : text;
}

/** The element's attributes, overlaid with what was assigned to their properties. */
export function readAttributes(element: Element): Attributes {
  const attributes: Attributes = {};
  for (const name of element.getAttributeNames()) attributes[name] = element.getAttribute(name);
  for (const name of assignedTo.get(element)?.keys() ?? [])
    attributes[name] = readAttribute(element, name) ?? undefined;
  // Inside a <template>, or before its class is defined, an element holds what it was given as plain properties.
  if (!('hasUpdated' in element)) {
    for (const [property, value] of Object.entries(element)) {
      const name = attributeOfProperty.get(property);
      if (name) attributes[name] = value;
    }
  }
  return attributes;
}

export function copyProperties(from: Element, to: Element): void {
  const assigned = assignedTo.get(from);
  if (assigned) assignedTo.set(to, new Map(assigned));
}

/** Sets again what was set before the element's class was defined, since those values hide its accessors. */
export function adoptEarlyProperties(element: Element): void {
  const prototype = Object.getPrototypeOf(element) as object;
  for (const property of Object.keys(element)) {
    // Lit sets this one as the element is constructed, so whatever follows it came later.
    if (property === 'isUpdatePending') return;
    if (!(property in prototype)) continue;
    const value: unknown = Reflect.get(element, property);
    Reflect.deleteProperty(element, property);
    Reflect.set(element, property, value);
  }
}

/**
 * Makes a property stand for an attribute, and has the form read it. With `Boolean` it is a flag.
 * Plain values are written to the attribute, so that selectors and clones see them.
 */
// Lit's own properties would each cost a converter and an update, for elements that may never be drawn.
export function attribute(type: Convert = asText, attributeName?: string) {
  const convert = type === Boolean ? asFlag : type;
  return (prototype: Element, property: string): void => {
    const name = attributeName ?? toKebabCase(property);
    attributeOfProperty.set(property, name);
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Element) {
        return convert(readAttribute(this, name));
      },
      set(this: Element & { [MARKUP_CHANGED](): void }, value: unknown) {
        // The same list or object may have been changed in place.
        const json = typeof value === 'object' && value ? readText(value) : undefined;
        if (value === readAttribute(this, name) && json === assignedTo.get(this)?.get(name)?.[2]) return;
        if (typeof value === 'string' || typeof value === 'number') this.setAttribute(name, String(value));
        else if (value === false && convert(null) === true) this.setAttribute(name, 'false');
        else if (value === true) this.setAttribute(name, '');
        else this.removeAttribute(name);
        const assigned: Assigned = assignedTo.get(this) ?? new Map<never, never>();
        if (value == null) assigned.delete(name);
        else assigned.set(name, [value, this.getAttribute(name), json]);
        assignedTo.set(this, assigned);
        this[MARKUP_CHANGED]();
      },
    });
  };
}
