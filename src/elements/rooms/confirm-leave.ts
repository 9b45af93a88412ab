import { readFlag } from '../../core/markup/attributes.js';
import { fieldAround, type Room } from '../controller/form.js';

/** With `confirm-leave`, has the browser ask before the page is left with answers that would be lost. */
export const confirmLeave: Room = (form) => {
  let connection: AbortSignal;
  let isSafe = true;
  let isSent = false;
  /** A plain input is posted with the answers, but no draft holds it. */
  let hasPlainEdits = false;

  const isAtRisk = (): boolean => (!isSafe || hasPlainEdits) && readFlag(form.setting('confirm-leave'));

  function ask(event: Event): void {
    form.tell('leaving');
    if (isAtRisk()) event.preventDefault();
  }

  function kept(now: boolean): void {
    isSafe = now;
    // Only now, since some browsers keep a page with this listener out of the back-forward cache.
    if (isAtRisk()) addEventListener('beforeunload', ask, { signal: connection });
  }

  function startAfresh(isAfterSend: boolean): void {
    isSent = isAfterSend;
    hasPlainEdits = false;
    kept(true);
  }

  function noteEdit({ target }: Event): void {
    hasPlainEdits ||= (target as Element).matches('[name]') && !fieldAround(target);
    kept(isSafe);
  }

  return {
    kept,
    connected: (signal) => form.host.addEventListener('input', noteEdit, { signal: (connection = signal) }),
    read: () => kept(isSafe),
    answered: (_binding, byPerson) => byPerson && kept(false),
    sending() {
      // From here on, what becomes of the send decides for these too.
      if (hasPlainEdits) kept(false);
      hasPlainEdits = false;
    },
    sent: () => startAfresh(true),
    rejected: () => isSent && kept(false),
    reset: () => startAfresh(false),
  };
};
