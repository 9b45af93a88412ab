/** The second script's elements by tag. Each extra question adds its own. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Other files add its members.
export interface HfExtraElementMap {}

const waiting: Record<string, CustomElementConstructor> = {};

export const addExtras = (elements: typeof waiting): void => void Object.assign(waiting, elements);

/** Leaves out each tag that an author has given a class or a meaning. */
export function registerExtras(): void {
  const { fields } = Reflect.get(globalThis, Symbol.for('hungryform')) as { fields: Map<string, unknown> };
  for (const [tag, element] of Object.entries(waiting))
    if (!customElements.get(tag) && !fields.has(tag.slice(3))) customElements.define(tag, element);
}

/** After the app's other modules, which may define an element of the same name. */
export function registerExtrasSoon(): void {
  if (typeof document !== 'undefined') queueMicrotask(registerExtras);
}

declare global {
  interface HTMLElementTagNameMap extends HfExtraElementMap {}
}
