import type { ReactiveController } from 'lit';
import { planForm } from '../../core/plan/plan.js';
import { readDefinition } from '../../core/plan/read-definition.js';
import { registry } from '../../core/registry/registry.js';
import type { FormNode } from '../../core/state/form-node.js';
import { Resolver } from '../../core/state/resolver.js';
import { assignParams } from '../../core/state/starting-rows.js';
import { localDate } from '../../core/values/dates.js';
import { DEFAULT_LIMITS } from '../../core/values/limits.js';
import type { HfForm } from '../structure/hf-form.js';
import { Binder } from './binder.js';
import type { Binding } from './binding.js';
import { Checks } from './checks.js';
import { domTree } from './dom-tree.js';
import { Drafts } from './drafts.js';
import { Edits } from './edits.js';
import { MarkupWatcher } from './markup-watcher.js';
import { NativeForm } from './native-form.js';
import { Navigation } from './navigation.js';
import { PageHistory } from './page-history.js';
import { MistakeLog } from './report.js';
import { Requests, type Data } from './requests.js';
import { Sending } from './sending.js';
import { Stage } from './stage.js';

/** The controller that a form's elements share. It holds the resolver, and passes what changes on to the parts beside it. */
export class FormController implements ReactiveController {
  resolver = new Resolver(planForm({ type: 'form', attributes: {}, children: [], options: [], source: undefined }));
  /** Aborted when the form leaves the page. Every listener hangs on it. */
  connection = AbortSignal.abort();
  /** The `params` property. */
  params: Data = {};
  /** The markup is being read, so a change of page is nobody's doing. */
  isReading = false;

  readonly stage = new Stage(this);
  readonly edits = new Edits(this);
  readonly requests = new Requests(this);
  readonly navigation = new Navigation(this);
  readonly native: NativeForm;
  readonly checks: Checks;
  readonly sending: Sending;
  readonly drafts: Drafts;
  readonly history: PageHistory;

  readonly #binder: Binder;
  readonly #watcher = new MarkupWatcher(this);
  readonly #log = new MistakeLog();
  #aborter: AbortController | undefined;
  #isStale = true;
  /** The date that the resolver was last told, if it has asked. */
  #today = '';

  constructor(readonly host: HfForm) {
    host.addController(this);
    this.#binder = new Binder(this);
    this.native = new NativeForm(this);
    this.checks = new Checks(this);
    this.sending = new Sending(this);
    this.drafts = new Drafts(this);
    this.history = new PageHistory(this);
  }

  get root(): Binding {
    return this.#binder.root;
  }

  /** All of them, visible or not, in source order. */
  get bindings(): Binding[] {
    const all: Binding[] = [];
    this.resolver.root.walk((node) => all.push(this.bindingOf(node)));
    return all;
  }

  /** Whether the resolver reflects the markup. */
  get isCurrent(): boolean {
    this.noticeChanges();
    return !this.#isStale;
  }

  noticeChanges(): void {
    this.#watcher.flush();
  }

  hostConnected(): void {
    this.#aborter = new AbortController();
    this.connection = this.#aborter.signal;
    registry.listeners.add(this.invalidate);
    this.#watcher.start();
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#aborter?.abort();
    registry.listeners.delete(this.invalidate);
    this.#watcher.stop();
  }

  bindingOf(node: FormNode): Binding {
    return this.#binder.of(node);
  }

  readonly invalidate = (): void => {
    this.#isStale = true;
    this.host.requestUpdate();
  };

  /** Reads the markup again if it has changed. Nothing watches a form that is out of the page, so that one is always read. */
  update(): void {
    if (this.isReading || (this.isCurrent && this.host.isConnected)) return;
    this.#isStale = false;
    this.isReading = true;
    try {
      this.#readMarkup();
    } finally {
      this.isReading = false;
    }
  }

  /** A page can stay open past midnight, and `today()` and `age()` are only evaluated when an input changes. */
  keepUpWithToday(): void {
    if (this.#today && this.#today !== localDate()) this.invalidate();
  }

  forgetAnswers(): void {
    this.requests.forget();
    this.#binder.forget();
    this.invalidate();
    this.update();
  }

  /** Shows what the changes to the resolver led to, and gives the elements whose dependency flipped. */
  settle(beforeVisibilityEvents?: () => unknown): Binding[] {
    const { reached, altered, flipped } = this.resolver.settle();
    let pagesChanged = false;
    for (const node of reached) {
      pagesChanged ||= node.spec.type === 'page';
      const repeat = node.spec.isRepeat && this.bindingOf(node);
      for (const outdated of repeat ? this.#binder.bindRows(repeat) : []) {
        reached.add(outdated);
        altered.add(outdated);
      }
    }
    // A row that was made and dropped in one go never got its bindings.
    const bindings = [...reached].flatMap((node) => this.bindingOf(node) ?? []);
    this.#watcher.ignoring(() => this.stage.show(bindings, altered));
    this.stage.redrawReviews();
    if (pagesChanged) this.navigation.reconcile();
    this.checks.refresh(bindings);

    const flippedBindings = flipped.map((node) => this.bindingOf(node));
    beforeVisibilityEvents?.();
    for (const binding of flippedBindings) binding.emitVisibility();
    return flippedBindings;
  }

  async whenDrawn(then: () => void): Promise<void> {
    await this.host.updateComplete;
    then();
  }

  #readMarkup(): void {
    const { host, stage } = this;
    const plan = planForm(readDefinition(domTree, host), this.params);
    if (host.isConnected) void this.#log.report(plan);
    const before = this.bindings.map((binding) => [binding, binding.node] as const);

    this.#today = '';
    const today = (): string => (this.#today ||= localDate());
    const resolver = (this.resolver = new Resolver(plan, { params: plan.params, limits: DEFAULT_LIMITS, today }));
    assignParams(resolver);
    this.#binder.bindForm();
    resolver.resolveAll();
    // A `count` has only now made its rows.
    resolver.root.walk((node) => {
      if (!node.spec.isRepeat) return;
      this.#binder.bindRows(this.bindingOf(node));
      this.#watcher.watchTemplates(node.spec.definition.source as Element);
    });

    const { bindings } = this;
    stage.reviews = bindings.filter(({ node }) => node.spec.type === 'review');
    this.navigation.reconcile();
    this.#watcher.ignoring(() => stage.show(bindings));
    this.checks.refresh([...this.checks.shown]);
    this.edits.assignEarlyValues(bindings);
    this.requests.markupWasRead();
    this.history.record(false);

    for (const [binding, { holds, visible }] of before) {
      // An element that has left the form takes down what it drew.
      if (!binding.isBound) binding.element.requestUpdate?.();
      else if (holds !== binding.node.holds && visible !== binding.node.visible) binding.emitVisibility();
    }
  }
}
