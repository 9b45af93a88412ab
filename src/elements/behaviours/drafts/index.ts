import { nothing } from 'lit';
import { readText } from '../../../core/markup/attributes.js';
import { isBefore, stepBefore } from '../../../core/pages/order.js';
import type { FormNode } from '../../../core/state/form-node.js';
import { notKeptView, restoredView, type Entry } from '../../../views/form/notices.js';
import { emitChange } from '../../controller/emit.js';
import { isBound, type Behaviour } from '../../controller/form.js';
import { copyOf } from '../../dom/generated.js';
import { OWN_ID } from '../../dom/internals.js';
import { cameByBack, createBackCopy } from './back-copy.js';
import type { Draft } from './format.js';
import { mayKeepForBack, notePasswords, type mayKeep } from './secrets.js';
import { discard, load, store, type Area } from './storage.js';
import { applyDraft, takeDraft, type NotKept } from './transfer.js';

const PAUSE_BEFORE_SAVING = 250;

/** Turbo and htmx bring a page back as a copy of its markup. The copy finds its answers here, by the id of what was drawn. */
const removedForms = new Map<string, Draft>();
const REMOVED_FORMS_KEPT = 10;

/** Keeps the answers for the browser's Back button and, with `persist`, until they are sent. */
export const drafts: Behaviour = (form) => {
  const { host, pages } = form;
  const notKept: NotKept = new Map();
  let unplaced: Draft | undefined;
  /** The person is being told that a draft was restored. */
  let isTelling = false;
  /** The person has answered something here, or a draft was put in. */
  let hasAnswers = false;
  let isStored = true;
  let openedKey: string | undefined;
  const backCopy = createBackCopy(host);
  let hasOpened = false;
  /** The id that a copy of a drawn form came with. */
  let copiedFrom: string | undefined;
  let timer: number | undefined;

  const keyOf = (kind: 'draft' | 'sent'): string => `hungryform:${kind}:${readText(form.attributes.name)}`;
  const take = (keeps?: typeof mayKeep): Draft => takeDraft(form, notKept, unplaced, keeps);

  function area(): Area | undefined {
    const { persist, name } = form.attributes;
    return name && (persist === 'local' || persist === 'session') ? persist : undefined;
  }

  /** A stored draft serves for Back too. Once a router has taken the form away, the history entry is another page's. */
  function prepareForBack(node?: FormNode): void {
    if (host.isConnected && !(area() && isStored)) backCopy.prepare(node);
  }

  function restore(draft: Draft | undefined, tellsPerson: boolean): void {
    if (!draft) return;
    const [restored, rest] = applyDraft(form, notKept, draft);
    const page = pages.find(draft.page);
    if (page) pages.startAt(page);
    // A framework may render the rest of the fields later.
    const isWhole = Object.keys({ ...rest.answers, ...rest.rows, ...rest.fromLink }).length === 0;
    unplaced = isWhole ? undefined : { ...rest, page: page ? '' : draft.page };
    if (restored.length + notKept.size === 0) return;
    hasAnswers = true;
    isTelling = tellsPerson && restored.length > 0;
    if (!area()) form.tell('kept', false);
    host.requestUpdate();
    for (const { node } of restored) prepareForBack(node);
    restored.forEach(emitChange);
  }

  /** A native send has turned out not to be the end. */
  function reopenSent(): void {
    if (area() && !hasAnswers) restore(load('session', keyOf('sent')), true);
  }

  /** Only what the person does starts a draft, so that an idle second tab never overwrites one. */
  function saveSoon(): void {
    if (hasAnswers && area() && host.isConnected && !form.isReading)
      timer ??= window.setTimeout(save, PAUSE_BEFORE_SAVING);
  }

  function save(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    if (!area()) return;
    const draft = take();
    isStored = store(area()!, keyOf('draft'), draft);
    if (!isStored) for (const { node } of form.bindings) prepareForBack(node);
    // What was already missing when a draft was restored cannot be lost again.
    form.tell('kept', isStored && Object.keys(draft.notKept ?? {}).length === notKept.size);
  }

  function forget(): void {
    clearTimeout(timer);
    timer = unplaced = undefined;
    hasAnswers = isTelling = false;
    notKept.clear();
    if (!area()) return;
    discard(area()!, keyOf('draft'));
    discard('session', keyOf('sent'));
  }

  function leave(): void {
    form.catchUp();
    save();

    const isWanted = area() ? !isStored && hasAnswers : hasAnswers || (pages.current && stepBefore(pages.current.node));
    backCopy.store(isWanted && form.stage.status !== 'sent' ? take(mayKeepForBack) : undefined);
  }

  function startOver(): void {
    form.reset();
    form.tell('visited', form.bindingOf(form.resolver.root));
  }

  function notKeptEntries(): Entry[] {
    const { current } = pages;
    return [...notKept].flatMap(([binding, fileNames]) => {
      const { node, page } = binding;
      const back = page && current && isBefore(page.node, current.node) ? current : undefined;
      return isBound(binding) && node.visible ? { node, text: fileNames.join(', '), ...pages.linkTo(node, back) } : [];
    });
  }

  return {
    above: () => [isTelling ? restoredView(form.lang, startOver) : nothing, notKeptView(notKeptEntries(), form.lang)],

    connected(signal) {
      copiedFrom = copyOf.get(host);
      copyOf.delete(host);
      // A phone may close a tab that is out of sight with no further event.
      document.addEventListener('visibilitychange', save, { signal });
      addEventListener('pagehide', leave, { signal });
      // A link within the page leads to a history entry that has no state yet, and a router may replace the state.
      const prepareAgain = (): void => void (hasAnswers && prepareForBack());
      addEventListener('hashchange', prepareAgain, { signal });
      document.addEventListener('click', prepareAgain, { signal, capture: true });
      // The browser puts text back by itself, secrets too, and knows nothing of pages or rows.
      const afterRestoring = (): void => (hasAnswers ? form.stage.overwriteControls() : form.catchUp());
      addEventListener('pageshow', ({ persisted }) => !persisted && cameByBack() && setTimeout(afterRestoring), {
        signal,
      });
    },

    disconnected() {
      save();
      if (!hasAnswers) return;
      removedForms.set(`${host[OWN_ID]}-end`, take());
      if (removedForms.size > REMOVED_FORMS_KEPT) removedForms.delete(removedForms.keys().next().value!);
    },

    opening() {
      notePasswords(form.bindings);
      const isNew = area() && openedKey !== (openedKey = keyOf('draft'));
      const left = !hasOpened && !hasAnswers && cameByBack() ? backCopy.take() : undefined;
      hasOpened = true;
      const returned = removedForms.get(copiedFrom!) ?? left;
      copiedFrom = undefined;
      if (returned) restore(returned, false);
      else if (isNew && !hasAnswers) {
        const draft = load(area()!, keyOf('draft'));
        if (draft) restore(draft, true);
        else if (cameByBack()) reopenSent();
      } else restore(unplaced, isTelling || !hasAnswers);
    },

    answered(binding, byPerson) {
      if (notKept.delete(binding)) host.requestUpdate();
      hasAnswers ||= byPerson;
      if (hasAnswers) prepareForBack(binding.node);
      if (byPerson && unplaced) unplaced.page = '';
    },

    settled(reached) {
      // New rows may hold passwords.
      notePasswords(reached);
      if (reached.some((binding) => notKept.has(binding))) host.requestUpdate();
      saveSoon();
    },

    turned(from) {
      // Going on is the person's answer to the offer to start over.
      if (from && isBefore(from.node, pages.current!.node)) isTelling = false;
      if (from) prepareForBack();
      saveSoon();
    },

    sent(hasArrived) {
      if (!hasArrived && !area()) return;
      const draft = take();
      forget();
      if (hasArrived) return;
      // It is put aside for this tab only.
      hasAnswers = true;
      store('session', keyOf('sent'), draft);
    },

    lost: (binding, fileNames) => notKept.set(binding, fileNames),
    leaving: save,
    rejected() {
      reopenSent();
      // A send that a script took over has put the draft aside, and the page is still here.
      saveSoon();
    },
    reset: forget,
  };
};
