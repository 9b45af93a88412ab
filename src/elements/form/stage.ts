import type { ReactiveElement } from 'lit';
import { labelOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import { languageOf, setAttribute } from '../base/dom.js';
import type { Binding } from './binding.js';
import type { FormController } from './form-controller.js';

type Drawable = Element & Partial<ReactiveElement>;

const MOST_REVEALS_ANNOUNCED = 3;

/** Makes the page match the form: what is hidden, what is drawn again, and what a screen reader is told. */
export class Stage {
  /** Written directly, so that an announcement draws nothing again. */
  readonly liveRegion = Object.assign(document.createElement('div'), { className: 'hf-offscreen' });
  reviews: Binding[] = [];
  /** Counts the times that whatever the controls had come to show was thrown away. */
  overwrites = 0;

  readonly #form: FormController;
  readonly #drawing = new Set<Drawable>();

  constructor(form: FormController) {
    this.#form = form;
    this.liveRegion.setAttribute('aria-live', 'polite');
  }

  showOrHide({ node, element }: Binding): void {
    const { type, definition, field } = node.spec;
    if (!node.parent) return;
    const { navigation, sending } = this.#form;
    const current = navigation.current?.element;
    // After a missing end tag, hiding an element would take those that it swallowed with it.
    const isOtherPage =
      type === 'page' && element !== current && !(definition.swallowed && element.contains(current ?? null));
    const target = definition.swallowed && field ? (element.view ?? element) : element;
    const isReplaced = !node.parent.parent && sending.isDone !== (type === 'done');
    setAttribute(target, 'hidden', !node.visible || isOtherPage || isReplaced);
  }

  /** With `altered`, only those nodes are drawn again. */
  show(bindings: Iterable<Binding>, altered?: Set<FormNode>): void {
    for (const binding of bindings) {
      this.showOrHide(binding);
      if (altered?.has(binding.node) !== false) binding.redraw();
    }
  }

  showAll(): void {
    if (this.#form.isCurrent) this.show(this.#form.bindings);
  }

  overwriteControls(): void {
    this.overwrites++;
    this.showAll();
  }

  redraw(element: Drawable): void {
    element.requestUpdate?.();
    if (element === this.#form.host) return;
    if (this.#drawing.size === 0) queueMicrotask(() => void this.drawn());
    this.#drawing.add(element);
  }

  /** A review lists everything, so it is only kept up to date while it can be seen. */
  redrawReviews(): void {
    for (const review of this.reviews)
      if (!review.page || review.page === this.#form.navigation.current) review.redraw();
  }

  /** Resolves once every element that was asked to draw has done so. */
  async drawn(): Promise<void> {
    const isDrawing = (element: Drawable): boolean => element.isUpdatePending === true && element.isConnected;
    for (const element of this.#drawing) {
      // Lit itself reports a render that throws.
      while (isDrawing(element)) await element.updateComplete?.catch(() => undefined);
      this.#drawing.delete(element);
    }
  }

  announce(text: string): void {
    this.liveRegion.textContent = text;
  }

  /** Names what has come into view on this page: by its label, or else by that of its first question. */
  announceRevealed(flipped: Binding[]): void {
    const { host, navigation } = this.#form;
    const lang = languageOf(host);
    const labels: string[] = [];
    for (const { node, page } of flipped) {
      if (labels.length === MOST_REVEALS_ANNOUNCED || (page && page !== navigation.current)) continue;
      let label = '';
      node.walkVisible((inner) => {
        if (inner.spec.isQuestion || inner.spec.isContainer) label ||= labelOf(inner, lang);
      });
      if (label) labels.push(translate('revealed', lang, { label }));
    }
    if (flipped.length > 0) this.announce(labels.join('. '));
  }
}
