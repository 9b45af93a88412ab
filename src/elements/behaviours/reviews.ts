import type { Binding } from '../controller/binding.js';
import type { Behaviour } from '../controller/form.js';

/** A review lists everything, so it is kept up to date only while it can be seen. */
export const reviews: Behaviour = (form) => {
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
