import { nothing } from 'lit';
import { isBefore } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Binding } from '../../elements/controller/binding.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { asText } from '../../elements/dom/properties.js';
import type { ElementPart } from '../../elements/register.js';
import type { Act } from '../../views/look.js';
import { progressView } from './view.js';

declare module '../../elements/structure/hf-form.js' {
  interface HfForm {
    /** `links` makes buttons of the steps that have been reached. `none` leaves the list out. */
    progress: 'links' | 'none' | '';
  }
}

/** Lists the steps above the form. With `progress="links"`, those that have been reached are buttons. */
const progress: Behaviour = (form) => {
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

export const element: ElementPart = { behaviour: progress, formProperties: { progress: asText } };
