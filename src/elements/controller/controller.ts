import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Attributes } from '../../core/markup/definition.js';
import { containersOf, isBlank } from '../../core/pages/blank.js';
import { planForm, type Plan } from '../../core/plan/plan.js';
import { readDefinition } from '../../core/plan/read-definition.js';
import { registry, settingOf } from '../../core/registry/registry.js';
import type { FormNode } from '../../core/state/form-node.js';
import { Resolver } from '../../core/state/resolver.js';
import { assignParams } from '../../core/state/starting-rows.js';
import { DEFAULT_LIMITS } from '../../core/values/limits.js';
import { localDate } from '../../core/values/today.js';
import { isSame } from '../../core/values/values.js';
import { IS_DEFERRED, TAKE_SHOWN } from '../dom/internals.js';
import { languageOf } from '../dom/tree.js';
import { createAnswers } from './answers.js';
import { isDrawn, type Binding } from './binding.js';
import { createChecks } from './checks/checks.js';
import { emitChange, emitVisibility } from './emit.js';
import { formsByContext, isBound, type Behaviour, type Data, type Form, type Host } from './form.js';
import { createBinder, type Binder } from './markup/binder.js';
import { domTree } from './markup/dom-tree.js';
import { createWatcher } from './markup/watcher.js';
import { createNativeForm } from './native/native-form.js';
import { createRequests } from './requests.js';
import type { Listener, Questions, Signals } from './signals.js';
import { createStage } from './stage.js';
import { createPages } from './turning.js';

/** The controller that a form's elements share. It holds the resolver, and tells its parts and behaviours what happens. */
export class FormController implements Form, ReactiveController {
  resolver = this.#createResolver(planForm({ type: 'form', attributes: {}, children: [], options: [], source: null }));
  /** The `params` property. */
  params: Data = {};
  isReading = false;

  readonly stage = createStage(this);
  readonly answers = createAnswers(this);
  readonly pages = createPages(this);
  readonly checks = createChecks(this);
  readonly native = createNativeForm(this);
  readonly requests = createRequests(this);
  listeners: Listener[] = [];
  lacking: string[] = [];

  readonly #binder: Binder;
  readonly #watcher = createWatcher(this);
  readonly #behaviours: () => Behaviour[];
  readonly #made = new Map<Behaviour, Listener>();

  #aborter: AbortController | undefined;
  #isStale = true;
  /** The date that the resolver was last told, if it has asked. */
  #today = '';

  constructor(
    readonly host: Host & ReactiveControllerHost,
    behaviours: () => Behaviour[],
  ) {
    host.addController(this);
    this.#binder = createBinder(this);
    this.#behaviours = behaviours;
    this.#takeInBehaviours();
  }

  get attributes(): Attributes {
    return this.resolver.plan.root.attributes;
  }

  get lang(): string {
    return languageOf(this.host);
  }

  get bindings(): Binding[] {
    const all: Binding[] = [];
    this.resolver.root.walk((node) => all.push(this.bindingOf(node)));
    return all;
  }

  get isCurrent(): boolean {
    this.noticeChanges();
    return !this.#isStale;
  }

  noticeChanges(): void {
    this.#watcher.flush();
  }

  hostConnected(): void {
    this.#takeInBehaviours();
    this.#aborter = new AbortController();
    registry.listeners.add(this.invalidate);
    this.tell('connected', this.#aborter.signal);
    this.invalidate();
  }

  hostDisconnected(): void {
    this.#aborter?.abort();
    registry.listeners.delete(this.invalidate);
    this.tell('disconnected');
  }

  tell<Name extends keyof Signals>(name: Name, ...details: Parameters<Signals[Name]>): void {
    for (const listener of this.listeners)
      (listener[name] as ((...given: unknown[]) => void) | undefined)?.(...details);
  }

  ask<Name extends keyof Questions>(
    name: Name,
    ...details: Parameters<Questions[Name]>
  ): ReturnType<Questions[Name]> | undefined {
    for (const listener of this.listeners) {
      const answer = (listener[name] as ((...given: unknown[]) => ReturnType<Questions[Name]>) | undefined)?.(
        ...details,
      );
      if (answer) return answer;
    }
    return undefined;
  }

  setting(name: string): unknown {
    return settingOf(this.attributes, name);
  }

  bindingOf(node: FormNode): Binding {
    return this.#binder.of(node);
  }

  readonly invalidate = (): void => {
    this.#isStale = true;
    this.host.requestUpdate();
  };

  /** Nothing watches a form that is out of the page, so that one is always read. */
  update(): void {
    if (this.isReading || this.host[IS_DEFERRED] || (this.isCurrent && this.host.isConnected)) return;
    this.#isStale = false;
    this.isReading = true;
    try {
      this.#readMarkup();
    } finally {
      this.isReading = false;
    }
  }

  catchUp(): void {
    // A page can stay open past midnight, and `today()` and `age()` are only evaluated when an input changes.
    if (this.#today && this.#today !== localDate()) this.invalidate();
    this.update();
    // A widget, a password manager or the browser itself may have changed a control without an event.
    for (const binding of this.bindings) if (isDrawn(binding)) binding.element[TAKE_SHOWN]?.(true);
  }

  settle(cause?: Binding): void {
    const before = cause?.node.own;
    const { reached, altered, flipped } = this.resolver.settle();
    let pagesChanged = false;
    for (const container of containersOf([...flipped, ...[...altered].filter(({ spec }) => spec.isRepeat)])) {
      const binding = this.bindingOf(container) as Binding | undefined;
      if (binding && binding.isBlank !== (container.visible && isBlank(container))) reached.add(container);
    }
    for (const node of reached) {
      pagesChanged ||= node.spec.type === 'page';
      for (const outdated of node.spec.isRepeat ? this.#binder.bindRows(node) : []) {
        reached.add(outdated);
        altered.add(outdated);
      }
    }
    // A row that was made and dropped in one go never got its bindings.
    const bindings = [...reached].flatMap((node) => this.bindingOf(node) ?? []);
    const flippedBindings = flipped.map((node) => this.bindingOf(node));
    this.#show(bindings, altered);
    if (pagesChanged) this.pages.reconcile();
    this.tell('settled', bindings, cause?.node.spec.field && flippedBindings);
    if (cause && !isSame(before, cause.node.own)) emitChange(cause);
    flippedBindings.forEach(emitVisibility);
  }

  async submit(submitter?: HTMLElement | null): Promise<boolean> {
    this.update();
    if (this.lacking.length > 0) return false;
    return (await this.ask('submit', submitter)) ?? false;
  }

  reset(): void {
    this.update();
    const before = this.bindings.map((binding) => [binding, binding.node.own] as const);
    if (this.stage.status === 'sent') this.stage.status = 'open';
    this.tell('reset');
    this.#binder.forget();
    this.invalidate();
    this.update();
    this.stage.overwriteControls();
    this.pages.startAt();
    for (const [binding, value] of before)
      if (isBound(binding) && binding.node.spec.isQuestion && !isSame(value, binding.node.own)) emitChange(binding);
  }

  /** A bundler's app may load a feature while the form is on show. */
  #takeInBehaviours(): void {
    const made = this.#behaviours().map((behaviour) => {
      if (this.#made.has(behaviour)) return this.#made.get(behaviour)!;
      const listener = behaviour(this);
      this.#made.set(behaviour, listener);
      if (this.#aborter?.signal.aborted === false) listener.connected?.(this.#aborter.signal);
      return listener;
    });
    this.listeners = [this.#watcher, this.pages, this.checks, this.native, this.requests, ...made];
  }

  #createResolver(plan: Plan): Resolver {
    const context = { params: plan.params, limits: DEFAULT_LIMITS, today: () => (this.#today ||= localDate()) };
    formsByContext.set(context, this);
    return new Resolver(plan, context);
  }

  /** With `altered`, only those nodes are drawn again. */
  #show(bindings: Binding[], altered?: Set<FormNode>): void {
    this.#watcher.ignoring(() => {
      for (const binding of bindings) {
        this.stage.showOrHide(binding);
        if (altered?.has(binding.node) !== false) this.stage.redraw(binding);
      }
    });
  }

  #readMarkup(): void {
    const before = this.bindings.map((binding) => [binding, binding.node] as const);
    this.#today = '';
    this.#takeInBehaviours();
    this.tell('reading');
    const resolver = (this.resolver = this.#createResolver(planForm(readDefinition(domTree, this.host), this.params)));
    this.tell('planned');
    assignParams(resolver);
    this.#binder.bindForm();
    resolver.resolveAll();
    // A `count` has only now made its rows.
    resolver.root.walk((node) => {
      if (!node.spec.isRepeat) return;
      this.#binder.bindRows(node);
      this.#watcher.watchTemplates(node.spec.definition.source as Element);
    });

    const { bindings } = this;
    this.pages.reconcile();
    this.#show(bindings);
    this.requests.carryOut(bindings);
    this.tell('read');

    for (const [binding, { holds, visible }] of before) {
      // An element that has left the form takes down what it drew.
      if (!isBound(binding)) binding.element.requestUpdate?.();
      else if (holds !== binding.node.holds && visible !== binding.node.visible) emitVisibility(binding);
    }
  }
}
