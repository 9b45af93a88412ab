import type { Behaviour } from '../controller/form.js';
import { fillFromLink } from '../controller/link-answers.js';

/** With `prefill`, those fields start from the address's query, as if it had been typed. */
export const prefill: Behaviour = (form) => {
  // As it was at first, since a router may move on.
  const query = new URLSearchParams(location.search);

  return {
    opening: () => fillFromLink(form, query),
  };
};
