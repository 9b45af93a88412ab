import { isBlank } from '../../core/pages/blank.js';
import { hasThanks, isHidden } from '../../core/pages/hidden.js';
import { setAttribute } from '../../views/directives/attributes.js';
import { VIEW } from '../dom/internals.js';
import { isDrawn, type Binding, type BoundElement } from './binding.js';
import type { Form, Stage } from './form.js';

export function createStage(form: Form): Stage {
  const drawing = new Set<BoundElement>();

  const stage = {
    status: 'open' as Stage['status'],
    overwrites: 0,

    get isDone(): boolean {
      return stage.status === 'sent' && hasThanks(form.resolver.root);
    },

    setStatus(status: Stage['status']): void {
      stage.status = status;
      form.host.requestUpdate();
    },

    showOrHide(binding: Binding): void {
      const { node, element } = binding;
      const { definition, field } = node.spec;
      if (!node.parent) return;
      const { current } = form.pages;
      // After a missing end tag, hiding an element would take those that it swallowed with it.
      const page = definition.swallowed && element.contains(current?.element ?? null) ? node : current?.node;
      const target = definition.swallowed && field ? (element[VIEW] ?? element) : element;
      binding.isBlank = node.visible && isBlank(node);
      setAttribute(target, 'hidden', isHidden(node, page, stage.isDone));
    },

    showAll(): void {
      for (const binding of form.isCurrent ? form.bindings : []) {
        stage.showOrHide(binding);
        stage.redraw(binding);
      }
    },

    overwriteControls(): void {
      stage.overwrites++;
      stage.showAll();
    },

    redraw(binding: Binding): void {
      const { element } = binding;
      if (!isDrawn(binding)) return;
      element.requestUpdate?.();
      if (element === form.host) return;
      if (drawing.size === 0) queueMicrotask(() => void stage.drawn());
      drawing.add(element);
    },

    async drawn(): Promise<void> {
      for (const element of drawing) {
        // Lit itself reports a render that throws.
        while (element.isUpdatePending && element.isConnected) await element.updateComplete?.catch(() => undefined);
        drawing.delete(element);
      }
    },
  };
  return stage;
}
