import type { Binding } from '../../elements/controller/binding.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { languageOf } from '../../elements/dom/tree.js';
import type { ElementPart } from '../../elements/register.js';
import { announcedCounts, counterOf } from './view.js';

const PAUSE_BEFORE_ANNOUNCING = 800;

/** Has a screen reader say the count once the person pauses. */
const counter: Behaviour = (form) => {
  let timer: number | undefined;

  function announceCount(binding: Binding): void {
    const { node, element } = binding;
    announcedCounts.set(node, counterOf({ node, lang: languageOf(element) })?.text ?? '');
    form.stage.redraw(binding);
  }

  return {
    answered(binding, byPerson) {
      if (!byPerson || binding.node.spec.type !== 'text-area') return;
      clearTimeout(timer);
      const hasCounter = form.host.isConnected && counterOf({ node: binding.node, lang: form.lang });
      if (hasCounter) timer = window.setTimeout(() => announceCount(binding), PAUSE_BEFORE_ANNOUNCING);
    },
    disconnected: () => clearTimeout(timer),
  };
};

export const element: ElementPart = { behaviour: counter };
