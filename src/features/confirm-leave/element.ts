import { readFlag } from '../../core/markup/attributes.js';
import { isSame } from '../../core/values/values.js';
import type { Binding } from '../../elements/controller/binding.js';
import { fieldAround, type Behaviour } from '../../elements/controller/form.js';
import { listedElements, postedBy } from '../../elements/controls/native-controls.js';
import { asFlag } from '../../elements/dom/properties.js';
import type { ElementPart } from '../../elements/register.js';

declare module '../../elements/structure/hf-form.js' {
  interface HfForm {
    /** Has the browser ask before the page is left with answers that are neither sent nor in a draft. */
    confirmLeave: boolean;
  }
}

/** With `confirm-leave`, has the browser ask before the page is left with answers that would be lost. */
const confirmLeave: Behaviour = (form) => {
  let connection: AbortSignal;
  let isSafe = true;
  let isSent = false;
  /** A plain input is posted with the answers, but no draft holds it. */
  let hasPlainEdits = false;
  /** Answers were put back or refused, and there is no start to compare them with. */
  let lacksStart = false;
  /** What each field or repeat held before the person first changed it. */
  const starts = new Map<Binding, unknown>();
  let plainStarts = new WeakMap<Element, unknown[]>();

  const isOn = (): boolean => readFlag(form.setting('confirm-leave'));
  const plainInputs = (): Element[] => listedElements(form.host).filter((each) => !fieldAround(each));
  const stateOf = ({ node }: Binding): unknown => [node.own, node.problem?.message, node.removed?.length];

  function hasChanged(): boolean {
    // A row that was added and removed again is no change.
    const differs = (binding: Binding): boolean =>
      starts.has(binding) && !isSame(starts.get(binding), stateOf(binding));
    return lacksStart || form.bindings.some(differs);
  }

  function ask(event: Event): void {
    form.tell('leaving');
    const hasPlainChanges =
      hasPlainEdits && plainInputs().some((each) => !isSame(plainStarts.get(each) ?? [], postedBy(each)));
    if (isOn() && ((!isSafe && hasChanged()) || hasPlainChanges)) event.preventDefault();
  }

  function listen(): void {
    // Only now, since some browsers keep a page with this listener out of the back-forward cache.
    if ((!isSafe || hasPlainEdits) && isOn()) addEventListener('beforeunload', ask, { signal: connection });
  }

  function kept(now: boolean): void {
    isSafe = now;
    lacksStart ||= !now && starts.size === 0;
    listen();
  }

  function notePlainStarts(): void {
    for (const each of isOn() ? plainInputs() : []) if (!plainStarts.has(each)) plainStarts.set(each, postedBy(each));
  }

  function startAfresh(isAfterSend: boolean): void {
    isSent = isAfterSend;
    isSafe = true;
    hasPlainEdits = lacksStart = false;
    starts.clear();
    plainStarts = new WeakMap();
    notePlainStarts();
  }

  function noteEdit({ target }: Event): void {
    hasPlainEdits ||= (target as Element).matches('[name]') && !fieldAround(target);
    listen();
  }

  return {
    kept,
    connected: (signal) => form.host.addEventListener('input', noteEdit, { signal: (connection = signal) }),
    read() {
      notePlainStarts();
      listen();
    },
    answered(binding, byPerson) {
      if (!byPerson) return;
      // A repeat has lost its row by now, though its count is still the old one.
      if (!starts.has(binding)) starts.set(binding, [binding.node.own, binding.node.problem?.message, undefined]);
      kept(false);
    },
    sending() {
      // From here on, what becomes of the send decides for these too.
      lacksStart ||= hasPlainEdits;
      if (hasPlainEdits) kept(false);
      hasPlainEdits = false;
    },
    sent: () => startAfresh(true),
    rejected: () => isSent && kept(false),
    reset: () => startAfresh(false),
  };
};

export const element: ElementPart = { behaviour: confirmLeave, formProperties: { confirmLeave: asFlag } };
