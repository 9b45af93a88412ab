import { findPostIssue } from '../../../core/post/body-limits.js';
import { hooks } from '../../../core/hooks/hooks.js';
import { findIssue, isChecked, type Outcome } from '../../../core/state/check.js';
import { visibleIn } from '../../../core/state/collect.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { isSame } from '../../../core/values/values.js';
import { TAKE_SHOWN } from '../../dom/internals.js';
import type { Binding } from '../binding.js';
import { emit } from '../emit.js';
import { isBound, type Checks, type Form, type OwnRulesRun } from '../form.js';
import type { Listener } from '../signals.js';
import { createErrorsOnShow } from './errors-on-show.js';
import { createPressGuard } from './press-guard.js';

declare module '../../../core/hooks/hooks.js' {
  interface Hooks {
    /** `onSettled` is called only for an outcome that comes later. */
    createRun(binding: Binding, onSettled: () => void): OwnRulesRun;
    /** Whether its custom rules are worth waiting for a pause in typing. */
    isSlow(binding: Binding): boolean;
  }
}

/** `now` runs custom rules at once, `retry` also those that threw, and `paced` lets slow ones wait for a pause in typing. */
type Pace = 'now' | 'retry' | 'paced';

const isRun = (outcome: Outcome | OwnRulesRun): outcome is OwnRulesRun => outcome !== undefined && 'over' in outcome;

/** Decides when an element is checked, and when its error is on show. */
export function createChecks(form: Form): Checks & Listener {
  const guard = createPressGuard();
  const errors = createErrorsOnShow(form);
  const { shown, show } = errors;
  /** The person has changed these since they were last left. */
  let edited = new WeakSet<Binding>();
  /** Their outcome is to be shown as soon as it is known. */
  let awaited = new WeakSet<Binding>();
  const runs = new WeakMap<Binding, OwnRulesRun>();
  /** Those with a run that is under way, or that a change to another field could outdate. */
  const running = new Set<Binding>();

  const within = (container: FormNode): Binding[] => visibleIn(container).map((node) => form.bindingOf(node));

  function drop(binding: Binding): void {
    runs.get(binding)?.abort();
    runs.delete(binding);
    running.delete(binding);
  }

  /** Gives the run itself while its outcome is not known. */
  function outcomeOf(binding: Binding, pace: Pace): Outcome | OwnRulesRun {
    const { node } = binding;
    const issue = isChecked(node)
      ? (findIssue(node) ?? (node.parent ? undefined : findPostIssue(form.resolver)))
      : undefined;
    if (issue || !isChecked(node) || node.spec.customChecks.length === 0) {
      drop(binding);
      return issue;
    }

    // Only a slow rule's outcome is kept: a quick one may read anything, and costs nothing to ask again.
    const slow = hooks.isSlow!(binding);
    let run = runs.get(binding);
    if (!slow || !run?.isFresh || (pace === 'retry' && run.outcome?.message === 'unchecked')) {
      drop(binding);
      run = hooks.createRun!(binding, () =>
        guard.afterPress(() => awaited.has(binding) && isBound(binding) && reveal(binding, 'now')),
      );
      runs.set(binding, run);
      running.add(binding);
      if (pace === 'paced' && (slow || (edited.has(binding) && !shown.has(binding)))) run.startAfterPause();
      else run.start();
    } else if (pace !== 'paced') run.start();

    if (run.isSettled && run.reads.size === 0) running.delete(binding);
    return run.isSettled ? run.outcome : run;
  }

  /** Shows the outcome now, or as soon as it is known. */
  function reveal(binding: Binding, pace: Pace): Outcome | OwnRulesRun {
    const valueBefore = runs.get(binding)?.value;
    const outcome = outcomeOf(binding, pace);
    if (isRun(outcome)) {
      awaited.add(binding);
      form.stage.redraw(binding);
      // A verdict on this very value stands until the new one is in.
      if (!isSame(valueBefore, outcome.value) || shown.get(binding)?.message === 'unchecked') show(binding);
    } else {
      awaited.delete(binding);
      if (outcome || !errors.isServers(binding)) show(binding, outcome);
    }
    return outcome;
  }

  /** Brings what is on show up to date with a change that reached these. */
  function refresh(reached: Binding[]): void {
    const root = form.bindingOf(form.resolver.root);
    // A row that is removed is not reached, but its repeat is.
    const removed = reached.some(({ node }) => node.spec.isRepeat)
      ? [...shown.keys()].filter(({ node }) => !node.visible)
      : [];
    const outdated = [...running].filter(
      (binding) => !isBound(binding) || !binding.node.visible || !runs.get(binding)!.isFresh,
    );
    for (const binding of new Set([...reached, ...outdated, ...removed, ...(shown.has(root) ? [root] : [])])) {
      const { node } = binding;
      // Its label may have changed.
      if (shown.has(binding)) form.tell('checked');
      if (!isBound(binding) || !node.visible) {
        drop(binding);
        awaited.delete(binding);
        show(binding);
      } else if (shown.has(binding) ? !errors.isServers(binding) : awaited.has(binding)) reveal(binding, 'paced');
      else if (edited.has(binding) && node.spec.customChecks.length > 0) outcomeOf(binding, 'paced');
      else if (runs.get(binding)?.isFresh === false) drop(binding);
    }
  }

  return {
    get unplaced() {
      return errors.unplaced();
    },
    errorOf: errors.errorOf,
    receive: errors.receive,
    isPending: (binding) => runs.get(binding)?.isRunning === true && (edited.has(binding) || awaited.has(binding)),
    isValid: () => within(form.resolver.root).every((binding) => !outcomeOf(binding, 'now')),

    left: (binding) =>
      guard.afterPress(() => {
        binding.element[TAKE_SHOWN]?.();
        if (isBound(binding) && edited.has(binding)) reveal(binding, 'retry');
        edited.delete(binding);
      }),

    async check(page) {
      const { host } = form;
      const wasConnected = host.isConnected;
      let failed: Binding[];
      form.catchUp();
      for (let pace: Pace = 'retry'; ; pace = 'paced') {
        const waits: Promise<void>[] = [];
        failed = within(page?.node ?? form.resolver.root).filter((binding) => {
          const outcome = reveal(binding, pace);
          return isRun(outcome) ? waits.push(outcome.over) : outcome;
        });
        await Promise.all(waits);
        if (waits.length === 0 || (wasConnected && !host.isConnected)) break;
        form.update();
      }
      const messages = Object.fromEntries(failed.map(({ node }) => [node.fullName, errors.errorOf(node)!]));
      emit(host, 'hf-validate', { valid: failed.length === 0, errors: messages });
      return failed[0];
    },

    connected: guard.listen,
    disconnected: () => running.forEach(drop),
    settled: (reached) => refresh(form.isReading ? [...reached, ...shown.keys()] : reached),
    sending: errors.forgetReceived,
    answered(binding, byPerson) {
      if (byPerson) edited.add(binding);
      errors.endServers(binding);
    },
    reset() {
      running.forEach(drop);
      edited = new WeakSet();
      awaited = new WeakSet();
      errors.receive([]);
      for (const binding of shown.keys()) show(binding);
    },
  };
}
