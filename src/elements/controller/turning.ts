import {
  findStep,
  isBefore,
  isStep,
  nextStop,
  pageName,
  pagesOf,
  startDetour,
  stepAfter,
  stepAt,
  stepBefore,
  type Detour,
} from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { OWN_ID } from '../dom/internals.js';
import type { Binding, PageBinding } from './binding.js';
import { emit } from './emit.js';
import { isBound, type Form, type Pages } from './form.js';
import type { Listener } from './signals.js';

export function createPages(form: Form): Pages & Listener {
  let current: PageBinding | undefined;
  /** Of the current page among them all, for when it is taken out. */
  let place = 0;
  /** Until someone answers or turns a page, the first visible page is the current one, whichever that comes to be. */
  let isPinned = false;
  let detour: Detour | undefined;
  /** Counts the requests that outdate a turn which is waiting for a slow rule. */
  let journey = 0;
  /** Kept, since a page that is taken out has no number to go by. */
  let name = '';

  const bound = (page: FormNode | undefined): PageBinding | undefined => page && form.bindingOf(page);
  const announce = (page: PageBinding, cancelable: boolean): boolean =>
    emit(form.host, 'hf-navigate', { from: name, to: pageName(page.node) }, cancelable);

  function enter(page: PageBinding | undefined, wasAsked?: boolean): void {
    const left = current;
    const all = pagesOf(form.resolver.root);
    current = page;
    place = page ? all.indexOf(page.node) : 0;
    name = page ? pageName(page.node) : '';
    form.host.requestUpdate();
    if (page === left) return;
    for (const each of all) form.stage.showOrHide(form.bindingOf(each));
    if (page && !page.wasShown) {
      page.wasShown = true;
      page.node.walk((node) => form.stage.redraw(form.bindingOf(node)));
    }
    form.tell('turned', wasAsked ? left : undefined);
  }

  function turnTo(page?: PageBinding): boolean {
    if (!page || page === current) return page !== undefined;
    if (!isStep(page.node) || !announce(page, true)) return false;
    // A listener may have taken the page away.
    form.update();
    if (!isBound(page) || !isStep(page.node)) return false;
    isPinned = true;
    if (pageName(page.node) === detour?.review) detour = undefined;
    enter(page, true);
    return true;
  }

  function startAt(page?: PageBinding): void {
    journey++;
    isPinned = page !== undefined;
    detour = undefined;
    enter(page ?? bound(stepAt(form.resolver.root, 0)));
  }

  function showError(first: Binding | undefined, atLoad?: boolean): void {
    if (first?.page && atLoad && isStep(first.page.node)) startAt(first.page);
    else turnTo(first?.page);
    form.tell('failed');
  }

  /** Checks each page from the current one up to the one that `stop` gives. */
  async function advance(stop: (from: FormNode) => FormNode | undefined): Promise<boolean> {
    const [start, thisJourney] = [current, journey];
    for (let page = start; ;) {
      const failed = await form.checks.check(page);
      // While a slow rule was out, another click got here first or asked to go elsewhere.
      if (current !== start || journey !== thisJourney) return false;
      if (failed) showError(failed);
      if (failed || !page) return false;
      const next = stepAfter(page.node);
      const isThere = !next || next === stop(page.node);
      page = bound(next);
      if (isThere) return turnTo(page);
    }
  }

  return {
    get current() {
      return current;
    },
    get name() {
      return name;
    },
    startAt,
    turnTo,
    showError,
    find: (wanted) => bound(findStep(form.resolver.root, wanted)),
    next: () => advance((from) => nextStop(from, detour)),

    previous() {
      detour = undefined;
      return turnTo(bound(current && stepBefore(current.node)));
    },

    async goTo(target) {
      journey++;
      return target && current && isBefore(current.node, target.node) ? advance(() => target.node) : turnTo(target);
    },

    reconcile() {
      const { root } = form.resolver;
      if (current && isBound(current)) place = pagesOf(root).indexOf(current.node);
      const page = bound(stepAt(root, isPinned ? place : 0));
      if (page !== current && current && page && isPinned) announce(page, false);
      enter(page);
    },

    linkTo(node, back) {
      const target = form.bindingOf(node);
      return {
        href: `#${target.element[OWN_ID] ?? ''}`,
        follow(event) {
          event.preventDefault();
          if (target.page && !turnTo(target.page)) return;
          if (back && back !== current) detour = startDetour(back.node);
          form.tell('visited', target);
        },
      };
    },

    answered: (_binding, byPerson) => void (isPinned ||= byPerson),
  };
}
