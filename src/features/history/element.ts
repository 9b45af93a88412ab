import { readFlag, readText } from '../../core/markup/attributes.js';
import { isRecord } from '../../core/values/values.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { asFlag } from '../../elements/dom/properties.js';
import type { ElementPart } from '../../elements/register.js';

declare module '../../elements/structure/hf-form.js' {
  interface HfForm {
    /** Makes the browser's Back and Forward turn the pages. */
    history: boolean;
  }
}

/**
 * Where a form stands in one history entry. `step` counts the entries that it has added.
 * @stored
 */
interface Stand {
  page: string;
  step: number;
}

/** With `history`, each page turn is an entry in the browser's history. The address stays as it is. */
const pageHistory: Behaviour = (form) => {
  const { host, pages } = form;
  let step = 0;
  let isFollowing = false;

  const key = (): string => `hungryform:${readText(form.attributes.name) || host.id}`;
  const stand = (): Stand | undefined =>
    isRecord(history.state) ? (history.state[key()] as Stand | undefined) : undefined;

  /** Notes the current page: in a new entry if it was turned to, else in the present one. */
  function record(isTurn = false): void {
    if (!readFlag(form.attributes.history) || !host.isConnected || !pages.current || isFollowing) return;
    step = stand()?.step ?? step;
    if (stand()?.page === pages.name) return;
    if (isTurn) step++;
    // Routers keep their own data in the state.
    const state = { ...(isRecord(history.state) && history.state), [key()]: { page: pages.name, step } };
    history[isTurn ? 'pushState' : 'replaceState'](state, '');
  }

  async function follow(): Promise<void> {
    form.update();
    const wanted = stand();
    if (!readFlag(form.attributes.history) || !wanted || form.stage.isDone) return;
    const target = pages.find(wanted.page);
    const start = pages.current;
    const distance = wanted.step - step;
    isFollowing = true;
    const arrived = await pages.goTo(target);
    isFollowing = false;
    // The person has moved through the history again meanwhile.
    if (stand()?.step !== wanted.step) return;
    // Stopped where it was: give the step back, so that Forward can be tried again.
    if (!arrived && target && pages.current === start && distance !== 0) history.go(-distance);
    else record();
  }

  return {
    connected: (signal) => addEventListener('popstate', () => void follow(), { signal }),
    read: record,
    turned: () => record(!form.isReading && host.hasUpdated),
  };
};

export const element: ElementPart = { behaviour: pageHistory, formProperties: { history: asFlag } };
