import type { Behaviour } from '../../elements/controller/form.js';
import { asText } from '../../elements/dom/properties.js';
import { languageOf } from '../../elements/dom/tree.js';
import type { ElementPart } from '../../elements/register.js';
import { applyPrefill } from './meaning.js';

declare module '../../elements/structure/hf-form.js' {
  interface HfForm {
    /** The full names of the fields that start from the address's query. */
    prefill: string | string[];
  }
}

/** With `prefill`, those fields start from the address's query, as if it had been typed. */
const prefill: Behaviour = (form) => {
  // As it was at first, since a router may move on.
  const query = new URLSearchParams(location.search);

  const fill = (from: URLSearchParams): void =>
    applyPrefill(
      form.resolver,
      from,
      (node) => languageOf(form.bindingOf(node).element),
      () => form.settle(),
    );
  return { opening: () => fill(query), linked: fill };
};

export const element: ElementPart = { behaviour: prefill, formProperties: { prefill: asText } };
