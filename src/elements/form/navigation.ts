import type { FormNode } from '../../core/state/form-node.js';
import type { HfChecked } from '../base/hf-checked.js';
import { bringIntoView } from '../base/scrolling.js';
import type { HfPage } from '../structure/hf-page.js';
import type { Binding } from './binding.js';
import type { FormController } from './form-controller.js';
import { logMistake } from './report.js';

/** Knows the current page, and turns to others. A form with no pages has no current one. */
export class Navigation {
  current: Binding | undefined;
  /** Whether the error summary is open. */
  summarizing = false;
  /** Every page, visible or not. */
  all: Binding[] = [];

  readonly #form: FormController;
  /** Until someone answers or turns a page, the first visible page is the current one, whichever that comes to be. */
  #isPinned = false;
  /** After a Change link: the review to return to, and the pages that were visible when it was left. */
  #detour: { review: Binding; known: Set<Binding> } | undefined;

  /** Counts the requests that outdate a turn which is waiting for a slow rule. */
  #journey = 0;

  constructor(form: FormController) {
    this.#form = form;
  }

  get pages(): Binding[] {
    return this.all.filter(({ node }) => node.visible);
  }

  get isLast(): boolean {
    return this.pages.at(-1) === this.current;
  }

  /** A page with no name goes by its number. */
  nameOf(page: Binding | undefined): string {
    return page ? page.node.spec.name || String(this.all.indexOf(page) + 1) : '';
  }

  find(name: string): Binding | undefined {
    return this.pages.find((page) => this.nameOf(page) === name);
  }

  pin(): void {
    this.#isPinned = true;
  }

  /** Finds a place to be after pages have come or gone: the same page, else the next, else the last. */
  reconcile(): void {
    const { current } = this;
    const place = current ? this.all.indexOf(current) : 0;
    this.all = this.#form.resolver.root.children
      .filter(({ spec }) => spec.type === 'page')
      .map((node) => this.#form.bindingOf(node));
    const from = !this.#isPinned ? 0 : current?.isBound ? this.all.indexOf(current) : place;
    const page = this.all.slice(from).find(({ node }) => node.visible) ?? this.pages.at(-1);
    if (page !== current && current && page && this.#isPinned) this.#announceTurn(page, false);
    this.#enter(page);
  }

  /** Goes to a page with no event and no move of focus, as at first load. */
  startAt(page: Binding | undefined): void {
    this.#journey++;
    this.#isPinned = page !== undefined;
    this.#detour = undefined;
    this.summarizing = false;
    this.#enter(page ?? this.pages[0]);
  }

  /** Goes to a page unchecked, unless a listener objects. */
  turnTo(page: Binding | undefined): boolean {
    if (!page || page === this.current) return page !== undefined;
    if (!this.#announceTurn(page, true)) return false;
    // A listener may have taken the page away.
    this.#form.update();
    if (!this.pages.includes(page)) return false;
    this.pin();
    // Going on is the person's answer to the offer to start over.
    if (this.all.indexOf(page) > this.all.indexOf(this.current!)) this.#form.drafts.isRestored = false;
    if (page === this.#detour?.review) this.#detour = undefined;
    this.#enter(page);
    void this.#form.whenDrawn(() => {
      const { host } = this.#form;
      (this.current?.element as HfPage | undefined)?.focusHeading();
      // What stands above the page, outside every page, may fill the screen by itself.
      bringIntoView(host);
      if (this.current) bringIntoView(this.current.element);
    });
    return true;
  }

  findOrWarn(name: string): Binding | undefined {
    const page = this.find(name);
    if (!page) logMistake(`there is no visible page "${name}"`, this.#form.host, true);
    return page;
  }

  previous(): boolean {
    const { pages } = this;
    this.#detour = undefined;
    return this.turnTo(pages[pages.indexOf(this.current!) - 1]);
  }

  next(): Promise<boolean> {
    const detour = this.#detour;
    // On the way back to a review, only a page that the change has revealed is worth a stop.
    return this.#advance(
      (page) => !detour || !detour.review.node.visible || page === detour.review || !detour.known.has(page),
    );
  }

  /** Forward, it checks the pages that it passes. */
  async goTo(target: Binding | undefined): Promise<boolean> {
    this.#journey++;
    if (!target || this.all.indexOf(target) <= this.all.indexOf(this.current!)) return this.turnTo(target);
    return this.#advance((page) => page === target);
  }

  /** Leads to an element, from the summary or from a review. */
  async visit(target: Binding, review?: Binding): Promise<void> {
    if (target.page && !this.turnTo(target.page)) return;
    if (review && review !== this.current) this.#detour = { review, known: new Set(this.pages) };
    await this.#form.whenDrawn(() => (target.element as Partial<HfChecked>).reveal?.());
  }

  /** Checks a page, or the whole form, and gives the elements in error. */
  async check(page?: Binding): Promise<Binding[]> {
    const form = this.#form;
    form.keepUpWithToday();
    form.edits.takeShown();
    const failed = await form.checks.validate((): FormNode => page?.node ?? form.resolver.root);
    const errors = Object.fromEntries(failed.map(({ node, message }) => [node.fullName, message]));
    form.root.emit('hf-validate', { valid: failed.length === 0, errors });
    return failed;
  }

  /** Opens and focuses the summary, on the page of the first error. At first load that is no page turn. */
  showErrors(first: Binding | undefined, atLoad = false): void {
    if (first?.page && atLoad) this.startAt(first.page);
    else this.turnTo(first?.page);
    this.summarizing = true;
    this.#form.host.requestUpdate();
    void this.#form.whenDrawn(() => {
      const summary = this.#form.host.view.querySelector<HTMLElement>('.hf-summary');
      summary?.focus();
      if (summary) bringIntoView(summary);
    });
  }

  async #advance(isStop: (page: Binding) => boolean): Promise<boolean> {
    const start = this.current;
    const journey = this.#journey;
    let page = start;
    do {
      const [failed] = await this.check(page);
      // While a slow rule was out, another click got here first or asked to go elsewhere.
      if (this.current !== start || this.#journey !== journey) return false;
      if (failed) {
        this.showErrors(failed);
        return false;
      }
      const { pages } = this;
      page = pages[pages.indexOf(page!) + 1];
    } while (page && !isStop(page));
    return this.turnTo(page);
  }

  #announceTurn(page: Binding, cancelable: boolean): boolean {
    const from = this.nameOf(this.current);
    return this.#form.root.emit('hf-navigate', { from, to: this.nameOf(page) }, cancelable);
  }

  #enter(page: Binding | undefined): void {
    const form = this.#form;
    const left = this.current;
    this.current = page;
    form.host.requestUpdate();
    if (page === left) return;
    for (const each of this.all) form.stage.showOrHide(each);
    if (page && !page.wasShown) {
      page.wasShown = true;
      page.node.walk((node) => form.bindingOf(node).redraw());
    }
    this.summarizing = false;
    form.stage.redrawReviews();
    form.history.record(!form.isReading && form.host.hasUpdated);
    if (!form.isReading) form.drafts.changed(false);
  }
}
