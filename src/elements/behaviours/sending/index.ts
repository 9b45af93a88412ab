import { nothing } from 'lit';
import { collectValues } from '../../../core/state/collect.js';
import { sentView } from '../../../views/form/notices.js';
import { emit } from '../../controller/emit.js';
import type { Behaviour } from '../../controller/form.js';
import { MULTIPART, readSubmission, TIME_LIMIT } from '../../controller/native/submission.js';
import { changedEntries, groupEntries } from '../../dom/entries.js';
import { ownSubmitter, skipsChecks } from '../../dom/submitter.js';
import { sendNatively } from './natively.js';
import { awaitAction, hasReactAction, mayCallOff } from './react-action.js';

type Submitter = HTMLElement | null | undefined;

/** Checks the whole form and sends it, one send at a time. */
export const sending: Behaviour = (form) => {
  const { host, stage, native } = form;

  /** Stands for the submission that is being checked. */
  let attempt: object | undefined;
  /** Runs while a native send is expected to take the page away. */
  let timer: number | undefined;

  let reactAction: AbortController | undefined;

  function unlock(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    stage.setStatus('open');
  }

  function endAction(reset: Event): void {
    reactAction!.abort();
    unlock();
    if (native.members.filter((member) => member.requests.repeatErrors()).length > 0) reset.preventDefault();
  }

  /** Gives the data to send, unless something stands in the way. */
  async function prepare(submitter: Submitter, isWanted: () => boolean): Promise<FormData | void> {
    // A form cannot be submitted from within its own submit event, which lasts through the microtasks after a listener.
    await new Promise((resolve) => setTimeout(resolve));
    await host.updateComplete;
    for (const member of skipsChecks(submitter) ? [] : native.members) {
      const failed = await member.checks.check();
      if (!isWanted()) return;
      if (failed) return member.pages.showError(failed);
    }
    const data = native.gather(submitter);
    const faults = (await form.ask('findUnsendable', data)) ?? [];
    if (!isWanted()) return;
    return faults.length > 0 ? form.checks.receive(faults) : data;
  }

  async function send(submitter: Submitter, formData: FormData): Promise<boolean> {
    const { enclosing, element } = native;
    const gathered = groupEntries(formData);
    const detail = { values: collectValues(form.resolver.root), formData, submitter: submitter ?? null };
    if (!emit(host, 'hf-submit', detail, true)) return false;

    const submission = readSubmission(form, submitter, formData);
    const { action, url, method, enctype } = submission;
    const delivery = form.ask('deliver', submission, formData);
    if (delivery) return delivery;
    if (!enclosing && action === undefined && method !== 'DIALOG') {
      // The page's own script has them.
      form.tell('kept', true);
      return true;
    }
    const isReacts = hasReactAction(element, submitter);
    const isOurAction = !isReacts && action !== undefined && action !== enclosing?.getAttribute('action');
    // A refused action has been reported as a mistake in the markup.
    if (isOurAction && !url) {
      form.tell('failed', { message: 'send-failed' });
      return false;
    }

    const overrides = {
      action: isOurAction ? url?.href : undefined,
      method,
      enctype: enctype === MULTIPART ? enctype : undefined,
      // Or a page in a legacy encoding would post in that one, and change what it cannot spell.
      'accept-charset': element.getAttribute('accept-charset') || 'UTF-8',
    };
    const { members } = native;
    let isRead = false;
    const noteRead = (): boolean => (isRead = true);
    element.addEventListener('formdata', noteRead);
    const amendments = changedEntries(gathered, groupEntries(formData));
    const isTaken = native.release(amendments, () =>
      sendNatively(element, ownSubmitter(element, submitter), overrides),
    );
    element.removeEventListener('formdata', noteRead);
    // A script that cancels the event without reading the answers, as after confirm(), has not sent them.
    const isPreview = !submission.leavesPage && submitter?.hasAttribute('formtarget');
    for (const member of (isTaken || isRead) && !isPreview ? members : []) {
      if (submission.isInterim) member.tell('kept', true);
      else member.tell('sent', false);
    }
    reactAction?.abort();
    if (isReacts) awaitAction(element, endAction, (reactAction = new AbortController()).signal);
    if (isReacts ? !mayCallOff(element) : isTaken && submission.leavesPage) {
      stage.setStatus('sending');
      // The page stays if the reply is a download or has no content, or if the person stops it.
      timer = window.setTimeout(unlock, TIME_LIMIT);
    }
    return true;
  }

  return {
    connected(signal) {
      // Back from the page that a native send led to.
      addEventListener('pageshow', ({ persisted }) => persisted && unlock(), { signal });
    },
    disconnected() {
      reactAction?.abort();
      unlock();
    },

    reset: () => void (attempt = undefined),
    above: () => (stage.status === 'sent' ? sentView(form.lang) : nothing),

    async submit(submitter) {
      if (attempt || stage.status === 'sending' || stage.isDone || !host.isConnected) return false;
      const thisAttempt = (attempt = {});
      stage.setStatus('open');
      form.tell('sending');
      const data = await prepare(submitter, () => attempt === thisAttempt && host.isConnected).finally(() => {
        if (attempt === thisAttempt) attempt = undefined;
      });
      return data ? send(submitter, data) : false;
    },
  };
};
