import { isBefore, stepBefore } from '../../../core/pages/order.js';
import type { Binding } from '../../../elements/controller/binding.js';
import { isBound, type Behaviour } from '../../../elements/controller/form.js';
import { copyOf } from '../../../elements/dom/generated.js';
import { OWN_ID } from '../../../elements/dom/internals.js';
import type { ElementPart } from '../../../elements/register.js';
import { notKeptView } from '../../../views/form/not-kept.js';
import type { Entry } from '../../../views/form/notices.js';
import { cameByBack, createBackCopy } from './back-copy.js';
import type { Draft } from './format.js';
import { keeperOf } from './keeper.js';
import { mayKeepForBack, notePasswords } from './secrets.js';

/** Turbo and htmx bring a page back as a copy of its markup. The copy finds its answers here, by the id of what was drawn. */
const removedForms = new Map<string, Draft>();
const REMOVED_FORMS_KEPT = 10;

/** Keeps the answers for the browser's Back button, and says which could not be kept. */
const back: Behaviour = (form) => {
  const { host, pages } = form;
  const keeper = keeperOf(form);
  const { notKept } = keeper;
  const copy = createBackCopy(host);
  let hasOpened = false;
  /** The id that a copy of a drawn form came with. */
  let copiedFrom: string | undefined;

  /** Once a router has taken the form away, the history entry is another page's. */
  function prepare(bindings: Binding[] = []): void {
    const { draft } = keeper;
    if (host.isConnected && !(draft?.isOn() && draft.isStored)) copy.prepare(bindings.map(({ node }) => node));
  }

  function leave(): void {
    form.catchUp();
    form.tell('leaving');
    const { draft, hasAnswers } = keeper;
    const isWanted = draft?.isOn()
      ? !draft.isStored && hasAnswers
      : hasAnswers || (pages.current && stepBefore(pages.current.node));
    copy.store(isWanted && form.stage.status !== 'sent' ? keeper.take(mayKeepForBack) : undefined);
  }

  function notKeptEntries(): Entry[] {
    const { current } = pages;
    return [...notKept].flatMap(([binding, fileNames]) => {
      const { node, page } = binding;
      const returnTo = page && current && isBefore(page.node, current.node) ? current : undefined;
      return isBound(binding) && node.visible
        ? { node, text: fileNames.join(', '), ...pages.linkTo(node, returnTo) }
        : [];
    });
  }

  return {
    above: () => [keeper.draft?.notice(), notKeptView(notKeptEntries(), form.lang)],
    connected(signal) {
      copiedFrom = copyOf.get(host);
      copyOf.delete(host);
      addEventListener('pagehide', leave, { signal });
      // Well before the send, since tools that wait for that would take this for its navigation. So not at a button.
      host.addEventListener('focusin', ({ target }) => (target as Element).matches(':read-write') && prepare(), {
        signal,
      });
      // A link within the page leads to a history entry that has no state yet, and a router may replace the state.
      const prepareAgain = (): void => void (keeper.hasAnswers && prepare());
      addEventListener('hashchange', prepareAgain, { signal });
      document.addEventListener('click', prepareAgain, { signal, capture: true });
      // The browser puts text back by itself, secrets too, and knows nothing of pages or rows.
      const afterRestoring = (): void => (keeper.hasAnswers ? form.stage.overwriteControls() : form.catchUp());
      addEventListener('pageshow', ({ persisted }) => !persisted && cameByBack() && setTimeout(afterRestoring), {
        signal,
      });
    },
    disconnected() {
      if (!keeper.hasAnswers) return;
      removedForms.set(`${host[OWN_ID]}-end`, keeper.take());
      if (removedForms.size > REMOVED_FORMS_KEPT) removedForms.delete(removedForms.keys().next().value!);
    },
    opening() {
      notePasswords(form.bindings);
      const left = !hasOpened && !keeper.hasAnswers && cameByBack() ? copy.take() : undefined;
      const returned = removedForms.get(copiedFrom!) ?? left;
      hasOpened = true;
      copiedFrom = undefined;
      keeper.restore(returned ?? keeper.unplaced, !returned && (keeper.isTelling || !keeper.hasAnswers));
    },
    answered(binding, byPerson) {
      if (notKept.delete(binding)) host.requestUpdate();
      keeper.hasAnswers ||= byPerson;
      if (keeper.hasAnswers) prepare([binding]);
      if (byPerson && keeper.unplaced) keeper.unplaced.page = '';
    },
    // Answers have been put back, or a draft could not be stored.
    kept: (isSafe) => isSafe || prepare(form.bindings),
    settled(reached) {
      // New rows may hold passwords.
      notePasswords(reached);
      if (reached.some((binding) => notKept.has(binding))) host.requestUpdate();
    },
    turned: (from) => from && prepare(),
    sent: (hasArrived) => hasArrived && keeper.forget(),
    lost: (binding, fileNames) => notKept.set(binding, fileNames),
    reset: keeper.forget,
  };
};

export const element: ElementPart = { behaviour: back };
