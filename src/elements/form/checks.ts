import type { ReactiveController } from 'lit';
import { findPostIssue } from '../../core/post/body-limits.js';
import type { ServerError } from '../../core/post/server-errors.js';
import { findIssue, isChecked, type Outcome } from '../../core/state/check.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Issue } from '../../core/subject/issue.js';
import { isSame } from '../../core/values/values.js';
import type { HfField } from '../base/hf-field.js';
import type { Binding } from './binding.js';
import { ClickGuard } from './click-guard.js';
import type { FormController } from './form-controller.js';
import { RuleRun } from './rule-run.js';

/** `now` runs custom rules at once, `retry` also those that threw, and `paced` lets slow ones wait for a pause in typing. */
type Pace = 'now' | 'retry' | 'paced';

const SERVER = 'server';

const joinTexts = (earlier: string | undefined, text: string): string => (earlier ? `${earlier} ${text}` : text);

const isSlow = ({ isSlow, node }: Binding): boolean =>
  isSlow || node.spec.customChecks.some(({ run }) => run.constructor.name === 'AsyncFunction');

/** Decides when an element is checked, and when its error is on show. */
export class Checks implements ReactiveController {
  /** A server's messages for names that no visible field has. */
  unplaced: ServerError[] = [];
  /** The server's last errors since the last send, as JSON. */
  lastReceived = '';
  readonly shown = new Set<Binding>();

  readonly #form: FormController;
  readonly #guard = new ClickGuard();
  /** Those with a run that is under way, or that a change to another field could outdate. */
  readonly #running = new Set<Binding>();

  constructor(form: FormController) {
    this.#form = form;
    form.host.addController(this);
  }

  hostConnected(): void {
    this.#guard.listen(this.#form.host.ownerDocument, this.#form.connection);
  }

  hostDisconnected(): void {
    for (const binding of this.#running) this.#drop(binding);
  }

  /** The errors on show, in source order. */
  get errors(): Record<string, string> {
    const entries = this.shown.size > 0 ? this.within(this.#form.resolver.root).filter(({ shown }) => shown) : [];
    const unplaced = new Map<string, string>();
    for (const { key, text } of this.unplaced) unplaced.set(key, joinTexts(unplaced.get(key), text));
    return Object.fromEntries([...entries.map(({ node, message }) => [node.fullName, message!] as const), ...unplaced]);
  }

  within(container: FormNode): Binding[] {
    const found: Binding[] = [];
    container.walkVisible((node) => found.push(this.#form.bindingOf(node)));
    return found;
  }

  /**
   * Shows a server's errors in place of its earlier ones, on the page of the first.
   * They do not bar the way, since the cure may lie in another field.
   */
  receive(errors: ServerError[], atLoad = false): void {
    const { navigation, resolver } = this.#form;
    const json = JSON.stringify(errors.map(({ key, text }) => [key, text]));
    // A framework may assign the same errors at every render, which must not pull focus to the summary each time.
    const isNews = errors.length > 0 && json !== this.lastReceived;
    this.lastReceived = json;
    this.#place(errors);
    if (isNews)
      navigation.showErrors(
        this.within(resolver.root).find(({ shown }) => shown),
        atLoad,
      );
  }

  #place(errors: ServerError[]): void {
    const placed = new Map<Binding, Issue>();
    this.unplaced = [];
    for (const { key, node, text } of errors) {
      const binding = node && this.#form.bindingOf(node);
      const last = this.unplaced.at(-1);
      if (binding)
        placed.set(binding, { rule: SERVER, message: 'invalid', text: joinTexts(placed.get(binding)?.text, text) });
      else if (key && last?.key === key) last.text = joinTexts(last.text, text);
      else this.unplaced.push({ key, text });
    }
    const earlier = [...this.shown].filter(({ shown }) => shown!.rule === SERVER);
    for (const binding of new Set([...earlier, ...placed.keys()])) this.#show(binding, placed.get(binding));
    this.#form.host.requestUpdate();
  }

  /** Its answer has changed, which ends a server's error on it and on the groups around it. */
  answered(binding: Binding): void {
    const { fullName } = binding.node;
    if (this.unplaced.length > 0) this.#redrawSummary();
    this.unplaced = this.unplaced.filter(({ key }) => key !== fullName);
    for (let node: FormNode | undefined = binding.node; node; node = node.parent) {
      const holder = this.#form.bindingOf(node);
      if (holder.shown?.rule === SERVER) this.#show(holder, undefined);
    }
  }

  /** Brings what is on show up to date with a change that reached these. */
  refresh(reached: Binding[]): void {
    const { root } = this.#form;
    // A row that is removed is not reached, but its repeat is.
    const removed = reached.some(({ node }) => node.spec.isRepeat)
      ? [...this.shown].filter(({ node }) => !node.visible)
      : [];
    const outdated = [...this.#running].filter(
      (binding) => !binding.isBound || !binding.node.visible || !binding.run!.isFresh,
    );
    for (const binding of new Set([...reached, ...outdated, ...removed, ...(root.shown ? [root] : [])])) {
      const { node, shown, awaited, edited } = binding;
      // Its label may have changed.
      if (shown) this.#redrawSummary();
      if (!binding.isBound || !node.visible) {
        this.#drop(binding);
        binding.awaited = false;
        this.#show(binding, undefined);
      } else if (shown ? shown.rule !== SERVER : awaited) this.#reveal(binding, 'paced');
      else if (edited && node.spec.customChecks.length > 0) this.#outcome(binding, 'paced');
      else if (binding.run && !binding.run.isFresh) this.#drop(binding);
    }
  }

  left(binding: Binding): void {
    this.#guard.run(() => {
      (binding.element as HfField).takeShown();
      if (binding.isBound && binding.edited) this.#reveal(binding, 'retry');
      binding.edited = false;
    });
  }

  /** Whether all is known to be valid. Shows nothing. */
  isValid(): boolean {
    return this.within(this.#form.resolver.root).every((binding) => !this.#outcome(binding, 'now'));
  }

  /** Shows the errors inside the container that `find` gives, once every slow rule has answered for the latest value. */
  async validate(find: () => FormNode): Promise<Binding[]> {
    const { host } = this.#form;
    const wasConnected = host.isConnected;
    for (let pace: Pace = 'retry'; ; pace = 'paced') {
      this.#form.update();
      const outcomes = this.within(find()).map((binding) => ({ binding, outcome: this.#reveal(binding, pace) }));
      const waits = outcomes.flatMap(({ outcome }) => (outcome instanceof RuleRun ? outcome.over : []));
      if (waits.length > 0) await Promise.all(waits);
      if (waits.length === 0 || (wasConnected && !host.isConnected))
        return outcomes.flatMap(({ binding, outcome }) => (outcome ? binding : []));
    }
  }

  clear(): void {
    this.hostDisconnected();
    this.receive([]);
    for (const binding of this.shown) this.#show(binding, undefined);
  }

  /** Shows the outcome now, or as soon as it is known. */
  #reveal(binding: Binding, pace: Pace): Outcome | RuleRun {
    const valueBefore = binding.run?.value;
    const outcome = this.#outcome(binding, pace);
    binding.awaited = outcome instanceof RuleRun;
    if (outcome instanceof RuleRun) {
      binding.redraw();
      // A verdict on this very value stands until the new one is in.
      if (!isSame(valueBefore, outcome.value) || binding.shown?.message === 'unchecked') this.#show(binding, undefined);
    } else if (outcome || binding.shown?.rule !== SERVER) this.#show(binding, outcome);
    return outcome;
  }

  /** Gives the run itself while its outcome is not known. */
  #outcome(binding: Binding, pace: Pace): Outcome | RuleRun {
    const { node } = binding;
    const issue = isChecked(node)
      ? (findIssue(node) ?? (node.parent ? undefined : findPostIssue(this.#form.resolver)))
      : undefined;
    if (issue || !isChecked(node) || node.spec.customChecks.length === 0) {
      this.#drop(binding);
      return issue;
    }

    // Only a slow rule's outcome is kept: a quick one may read anything, and costs nothing to ask again.
    const slow = isSlow(binding);
    if (!slow || !binding.run?.isFresh || (pace === 'retry' && binding.run.outcome?.message === 'unchecked')) {
      this.#drop(binding);
      binding.run = new RuleRun(binding, () => this.#settled(binding));
      this.#running.add(binding);
      if (pace === 'paced' && (slow || (binding.edited && !binding.shown))) binding.run.startAfterPause();
      else binding.run.start();
    } else if (pace !== 'paced') binding.run.start();

    const { run } = binding;
    if (run.isSettled && run.reads.size === 0) this.#running.delete(binding);
    return run.isSettled ? run.outcome : run;
  }

  #settled(binding: Binding): void {
    this.#guard.run(() => {
      if (binding.awaited && binding.isBound) this.#reveal(binding, 'now');
    });
  }

  #redrawSummary(): void {
    if (this.#form.navigation.summarizing) this.#form.host.requestUpdate();
  }

  #drop(binding: Binding): void {
    binding.run?.abort();
    binding.run = undefined;
    this.#running.delete(binding);
  }

  #show(binding: Binding, issue: Outcome): void {
    const before = binding.shown;
    if (before === issue) return;
    binding.shown = issue;
    if (issue) this.shown.add(binding);
    else this.shown.delete(binding);
    binding.redraw();
    this.#redrawSummary();

    const name = binding.node.fullName;
    if (!issue) binding.emit('hf-valid', { name });
    else if (before?.rule !== issue.rule || before.message !== issue.message || before.text !== issue.text) {
      binding.emit('hf-invalid', { name, rule: issue.rule, message: binding.message });
    }
  }
}
