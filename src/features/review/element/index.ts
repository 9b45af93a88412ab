import type { Binding } from '../../../elements/controller/binding.js';
import type { Behaviour } from '../../../elements/controller/form.js';
import type { ElementPart } from '../../../elements/register.js';

/** A review lists everything, so it is kept up to date only while it can be seen. */
const reviews: Behaviour = (form) => {
  let all: Binding[] = [];
  const redraw = (): void => {
    for (const review of all) if (!review.page || review.page === form.pages.current) form.stage.redraw(review);
  };
  return {
    read: () => (all = form.bindings.filter(({ node }) => node.spec.type === 'review')),
    settled: redraw,
    turned: redraw,
  };
};

export const element: ElementPart = { behaviour: reviews };
