import { labelOf } from '../../core/display/words.js';
import type { CustomCheck } from '../../core/plan/spec.js';
import type { Outcome } from '../../core/state/check.js';
import { collectValues, valueOf } from '../../core/state/collect.js';
import { findCustomIssue } from '../../core/state/custom-rules.js';
import { isSame, own, type Value, type Values } from '../../core/values/values.js';
import type { Binding } from '../../elements/controller/binding.js';
import { formOf, type OwnRulesRun } from '../../elements/controller/form.js';
import { languageOf } from '../../elements/dom/tree.js';
import type { ElementPart } from '../../elements/register.js';

const DEBOUNCE = 300;
/** Stands in `reads` for the list of names, which changes as fields and rows come and go. */
const ALL_NAMES = '';

const gavePromises = new WeakSet<Binding>();

const isSlow = (binding: Binding): boolean =>
  gavePromises.has(binding) ||
  binding.node.spec.customChecks.some(({ run }) => run.constructor.name === 'AsyncFunction');

class RuleRun implements OwnRulesRun {
  outcome: Outcome;
  isSettled = false;
  isRunning = false;

  readonly over: Promise<void>;
  readonly value: Value;

  readonly reads = new Map<string, Value | undefined>();

  readonly #binding: Binding;
  readonly #checks: CustomCheck[];
  readonly #aborter = new AbortController();
  readonly #onSettled: () => void;
  #end!: () => void;
  #timer: number | undefined;

  constructor(binding: Binding, onSettled: () => void) {
    this.#binding = binding;
    this.#onSettled = onSettled;
    this.#checks = binding.node.spec.customChecks;
    this.value = valueOf(binding.node);
    this.over = new Promise((resolve) => (this.#end = resolve));
  }

  get isFresh(): boolean {
    const { node } = this.#binding;
    const form = formOf(this.#binding);
    const checks = node.spec.customChecks;
    const flatten = (list: CustomCheck[]): unknown[] => list.map(({ run, argument }) => [run, argument]);
    const current = (name: string): Value | undefined => {
      if (name === ALL_NAMES) return Object.keys(collectValues(form.resolver.root));
      const other = form.resolver.find(name);
      return other?.visible && other.spec.hasValue ? valueOf(other) : undefined;
    };
    return (
      isSame(this.value, valueOf(node)) &&
      isSame(flatten(checks), flatten(this.#checks)) &&
      [...this.reads].every(([name, value]) => isSame(value, current(name)))
    );
  }

  startAfterPause(): void {
    this.#timer = window.setTimeout(() => {
      this.start();
      if (this.isSettled) this.#onSettled();
    }, DEBOUNCE);
  }

  start(): void {
    clearTimeout(this.#timer);
    if (this.isRunning || this.isSettled) return;
    const { reads } = this;
    const binding = this.#binding;
    const { node, element } = binding;
    const form = formOf(binding);
    const { signal } = this.#aborter;
    const result = findCustomIssue(node, {
      value: this.value,
      name: node.fullName,
      label: labelOf(node, languageOf(element)),
      signal,
      get values(): Values {
        return new Proxy(collectValues(form.resolver.root), {
          get(values, name) {
            if (typeof name === 'string') reads.set(name, own(values, name));
            return Reflect.get(values, name) as unknown;
          },
          ownKeys(values) {
            reads.set(ALL_NAMES, Object.keys(values));
            return Reflect.ownKeys(values);
          },
        });
      },
    });
    if (!(result instanceof Promise)) return this.#settle(result);
    this.isRunning = true;
    gavePromises.add(binding);
    form.stage.redraw(binding);
    void result.then((outcome) => {
      if (signal.aborted) return;
      this.#settle(outcome);
      form.stage.redraw(binding);
      this.#onSettled();
    });
  }

  abort(): void {
    clearTimeout(this.#timer);
    if (!this.isSettled) this.#aborter.abort();
    if (this.isRunning) formOf(this.#binding).stage.redraw(this.#binding);
    this.#end();
  }

  #settle(outcome: Outcome): void {
    Object.assign(this, { outcome, isSettled: true, isRunning: false });
    this.#end();
  }
}

export const element: ElementPart = {
  hooks: { isSlow, createRun: (binding, onSettled) => new RuleRun(binding, onSettled) },
};
