import { nothing } from 'lit';
import { isBefore } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { progressView } from '../../views/form/progress.js';
import type { Act } from '../../views/look.js';
import type { Binding } from '../controller/binding.js';
import type { Behaviour } from '../controller/form.js';

/** Lists the steps above the form. With `progress="links"`, those that have been reached are buttons. */
export const progress: Behaviour = (form) => {
  const { pages } = form;
  let reached = new WeakSet<Binding>();

  function goTo(node: FormNode): Act | undefined {
    const page = form.bindingOf(node);
    const isOpen = page !== pages.current && (reached.has(page) || isBefore(node, pages.current!.node));
    return isOpen ? () => pages.goTo(page) : undefined;
  }

  return {
    turned: (from) => from && reached.add(from),
    reset: () => (reached = new WeakSet()),
    above() {
      const kind = form.setting('progress');
      return kind === 'none'
        ? nothing
        : progressView(pages.current?.node, form.lang, kind === 'links' ? goTo : undefined);
    },
  };
};
