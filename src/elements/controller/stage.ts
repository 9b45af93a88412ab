import { isBlank } from '../../core/pages/blank.js';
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
      return (
        stage.status === 'sent' &&
        form.resolver.root.children.some(({ spec, visible }) => spec.type === 'done' && visible)
      );
    },

    showOrHide(binding: Binding): void {
      const { node, element } = binding;
      const { type, definition, field } = node.spec;
      if (!node.parent) return;
      const current = form.pages.current?.element;
      // After a missing end tag, hiding an element would take those that it swallowed with it.
      const isOtherPage =
        type === 'page' && element !== current && !(definition.swallowed && element.contains(current ?? null));
      const target = definition.swallowed && field ? (element[VIEW] ?? element) : element;
      binding.isBlank = node.visible && isBlank(node);
      const isReplaced = !node.parent.parent && stage.isDone !== (type === 'done');
      setAttribute(target, 'hidden', !node.visible || binding.isBlank || isOtherPage || isReplaced);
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
