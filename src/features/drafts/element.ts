import { nothing } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import { isBefore } from '../../core/pages/order.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { asText } from '../../elements/dom/properties.js';
import type { ElementPart } from '../../elements/register.js';
import { cameByBack } from '../back/element/back-copy.js';
import type { Draft } from '../back/element/format.js';
import { keeperOf } from '../back/element/keeper.js';
import { discard, load, withStorage, type Area } from '../back/element/storage.js';
import { restoredView } from './view.js';

declare module '../../elements/structure/hf-form.js' {
  interface HfForm {
    /** Keeps a draft in `local` or `session` storage, under the form's `name`. */
    persist: 'local' | 'session' | '';
  }
}

const PAUSE_BEFORE_SAVING = 250;

/** Says whether it was stored. If not, an older one goes too, or it would pass for the latest. */
function store(area: Area, key: string, draft: Draft): boolean {
  const isStored = withStorage(area, (storage) => (storage.setItem(key, JSON.stringify(draft)), true));
  if (!isStored) discard(area, key);
  return isStored ?? false;
}

/** With `persist`, keeps the answers until they are sent. */
const drafts: Behaviour = (form) => {
  const { host, pages } = form;
  const keeper = keeperOf(form);
  let openedKey: string | undefined;
  let timer: number | undefined;

  const keyOf = (kind: 'draft' | 'sent'): string => `hungryform:${kind}:${readText(form.attributes.name)}`;

  function area(): Area | undefined {
    const { persist, name } = form.attributes;
    return name && (persist === 'local' || persist === 'session') ? persist : undefined;
  }

  function startOver(): void {
    form.reset();
    form.tell('visited', form.bindingOf(form.resolver.root));
  }

  const draft = (keeper.draft = {
    isOn: () => area() !== undefined,
    isStored: true as boolean,
    notice: (): unknown => (keeper.isTelling && area() ? restoredView(form.lang, startOver) : nothing),
  });

  /** A native send has turned out not to be the end. */
  function reopenSent(): void {
    if (area() && !keeper.hasAnswers) keeper.restore(load('session', keyOf('sent')), true);
  }

  /** Only what the person does starts a draft, so that an idle second tab never overwrites one. */
  function saveSoon(): void {
    if (keeper.hasAnswers && area() && host.isConnected && !form.isReading)
      timer ??= window.setTimeout(save, PAUSE_BEFORE_SAVING);
  }

  function save(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    if (!area()) return;
    const taken = keeper.take();
    draft.isStored = store(area()!, keyOf('draft'), taken);
    // What was already missing when a draft was restored cannot be lost again.
    form.tell('kept', draft.isStored && Object.keys(taken.notKept ?? {}).length === keeper.notKept.size);
  }

  function deleteDraft(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!area()) return;
    discard(area()!, keyOf('draft'));
    discard('session', keyOf('sent'));
  }

  return {
    // A phone may close a tab that is out of sight with no further event.
    connected: (signal) => document.addEventListener('visibilitychange', save, { signal }),
    disconnected: save,
    leaving: save,
    settled: saveSoon,
    reset: deleteDraft,
    opening() {
      const isNew = area() && openedKey !== (openedKey = keyOf('draft'));
      if (!isNew || keeper.hasAnswers) return;
      const stored = load(area()!, keyOf('draft'));
      if (stored) keeper.restore(stored, true);
      else if (cameByBack()) reopenSent();
    },
    turned(from) {
      // Going on is the person's answer to the offer to start over.
      if (from && isBefore(from.node, pages.current!.node)) keeper.isTelling = false;
      saveSoon();
    },
    sent(hasArrived) {
      deleteDraft();
      if (hasArrived || !area()) return;
      // It is put aside for this tab only.
      store('session', keyOf('sent'), keeper.take());
      keeper.forget();
      keeper.hasAnswers = true;
    },
    rejected() {
      reopenSent();
      // A send that a script took over has put the draft aside, and the page is still here.
      saveSoon();
    },
  };
};

export const element: ElementPart = { behaviour: drafts, formProperties: { persist: asText } };
