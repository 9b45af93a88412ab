import { readFlag } from '../../core/markup/attributes.js';
import type { Room } from '../controller/form.js';

/** With `confirm-leave`, has the browser ask before the page is left with answers that would be lost. */
export const confirmLeave: Room = (form) => {
  let connection: AbortSignal;
  let isSafe = true;

  function ask(event: Event): void {
    form.tell('leaving');
    if (!isSafe && readFlag(form.setting('confirm-leave'))) event.preventDefault();
  }

  function kept(now: boolean): void {
    isSafe = now;
    // Only now, since some browsers keep a page with this listener out of the back-forward cache.
    if (!isSafe && readFlag(form.setting('confirm-leave')))
      addEventListener('beforeunload', ask, { signal: connection });
  }

  return {
    kept,
    connected: (signal) => (connection = signal),
    read: () => kept(isSafe),
    answered: (_binding, byPerson) => byPerson && kept(false),
    sent: () => kept(true),
    reset: () => kept(true),
  };
};
