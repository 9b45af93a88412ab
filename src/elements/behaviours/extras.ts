import type { Behaviour } from '../controller/form.js';
import { findUndrawnExtra, isAuthorsElement } from '../dom/extras.js';

/** Waits for the classes of the second script's elements. One may turn out to be an author's own, with another meaning. */
export const extras: Behaviour = (form) => {
  function watch(): void {
    const tag = findUndrawnExtra(form.host)?.localName;
    if (tag) void customElements.whenDefined(tag).then(() => (isAuthorsElement(tag) ? form.invalidate() : watch()));
  }
  return { read: watch };
};
