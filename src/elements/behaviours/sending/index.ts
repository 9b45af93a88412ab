import { nothing } from 'lit';
import { readFlag } from '../../../core/markup/attributes.js';
import { wantsJson } from '../../../core/markup/post-style.js';
import { translate } from '../../../core/messages/translate.js';
import { readReply, type ServerError } from '../../../core/post/server-errors.js';
import { collectValues } from '../../../core/state/collect.js';
import { toList } from '../../../core/values/values.js';
import { sentView, uploadView } from '../../../views/form/notices.js';
import { emit } from '../../controller/emit.js';
import type { Behaviour, Stage } from '../../controller/form.js';
import type { Failure } from '../../controller/signals.js';
import { findChangedFiles } from '../../controls/changed-files.js';
import { changedEntries, groupEntries } from '../../dom/entries.js';
import { ownSubmitter, skipsChecks } from '../../dom/submitter.js';
import { sendByFetch, TIME_LIMIT } from './by-fetch.js';
import { sendNatively } from './natively.js';
import { awaitAction, hasReactAction, mayCallOff } from './react-action.js';
import { filesIn, MULTIPART, readSubmission, type Submission } from './submission.js';

type Submitter = HTMLElement | null | undefined;

/** Checks the whole form and sends it, one send at a time. */
export const sending: Behaviour = (form) => {
  const { host, stage, native } = form;
  let connection: AbortSignal;
  /** Stands for the submission that is being checked. */
  let attempt: object | undefined;
  /** Runs while a native send is expected to take the page away. */
  let timer: number | undefined;
  let upload: unknown = nothing;
  /** The person has changed an answer that is on its way. */
  let isEditedSince = false;
  let reactAction: AbortController | undefined;

  function setStatus(status: Stage['status']): void {
    stage.status = status;
    host.requestUpdate();
  }

  function unlock(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    setStatus('open');
  }

  function endAction(reset: Event): void {
    reactAction!.abort();
    unlock();
    if (native.members.filter((member) => member.requests.repeatErrors()).length > 0) reset.preventDefault();
  }

  function fail(failure: Failure = { message: 'send-failed' }): false {
    form.tell('failed', failure);
    return false;
  }

  function askAgainFor(file: File): ServerError {
    const holder = form.bindings.find(({ node }) => toList(node.value).includes(file));
    if (holder) stage.redraw(holder);
    return { key: '', node: holder?.node, text: translate('file-changed', form.lang, { name: file.name }) };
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
    const changed = await findChangedFiles(filesIn(data));
    if (!isWanted()) return;
    return changed.length > 0 ? form.checks.receive(changed.map(askAgainFor)) : data;
  }

  async function send(submitter: Submitter, formData: FormData): Promise<boolean> {
    const { enclosing, element } = native;
    const gathered = groupEntries(formData);
    const detail = { values: collectValues(form.resolver.root), formData, submitter: submitter ?? null };
    if (!emit(host, 'hf-submit', detail, true)) return false;

    const submission = readSubmission(form, submitter, formData);
    const { action, url, method, enctype } = submission;
    if (method !== 'DIALOG' && readFlag(form.attributes.ajax))
      return url ? sendAjax(url, submission, formData) : fail();
    if (!enclosing && action === undefined && method !== 'DIALOG') {
      // The page's own script has them.
      form.tell('kept', true);
      return true;
    }
    const isReacts = hasReactAction(element, submitter);
    const isOurAction = !isReacts && action !== undefined && action !== enclosing?.getAttribute('action');
    // A refused action has been reported as a mistake in the markup.
    if (isOurAction && !url) return fail();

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
      setStatus('sending');
      // The page stays if the reply is a download or has no content, or if the person stops it.
      timer = window.setTimeout(unlock, TIME_LIMIT);
    }
    return true;
  }

  async function sendAjax(url: URL, submission: Submission, formData: FormData): Promise<boolean> {
    setStatus('sending');
    isEditedSince = false;
    const showUpload = (share?: number): void => {
      upload = uploadView(form.lang, share);
      host.requestUpdate();
    };
    const { response, error, json, needsSignIn } = await sendByFetch(url, submission, formData, connection, showUpload);
    upload = nothing;
    setStatus('open');
    form.update();
    const errors = response ? readReply(json, response.status, form.resolver.root) : [];
    const isReadable = json !== undefined || !wantsJson(form.attributes.ajax);
    form.checks.receive(errors);
    if (errors.length > 0 || !response?.ok || needsSignIn || !isReadable) {
      if (needsSignIn && !errors.some(({ node }) => node))
        fail({ message: 'sign-in', href: response?.redirected ? response.url : undefined });
      else if (!errors.some(({ text }) => text)) fail();
      emit(host, 'hf-failure', response ? { response } : { error });
      return false;
    }
    if (isEditedSince) {
      if (!submission.isInterim) fail({ message: 'changed-since' });
    } else if (submission.isInterim) form.tell('kept', true);
    else {
      setStatus('sent');
      stage.showAll();
      for (const member of native.members) member.tell('sent', true);
    }
    emit(host, 'hf-success', { response });
    return host.updateComplete;
  }

  return {
    connected(signal) {
      connection = signal;
      // Back from the page that a native send led to.
      addEventListener('pageshow', ({ persisted }) => persisted && unlock(), { signal });
    },
    disconnected() {
      reactAction?.abort();
      unlock();
    },
    answered: (_binding, byPerson) => (isEditedSince ||= byPerson),
    below: () => upload,
    reset: () => void (attempt = undefined),
    above: () => (stage.status === 'sent' ? sentView(form.lang) : nothing),

    async submit(submitter) {
      if (attempt || stage.status === 'sending' || stage.isDone || !host.isConnected) return false;
      const thisAttempt = (attempt = {});
      setStatus('open');
      form.tell('sending');
      const data = await prepare(submitter, () => attempt === thisAttempt && host.isConnected).finally(() => {
        if (attempt === thisAttempt) attempt = undefined;
      });
      return data ? send(submitter, data) : false;
    },
  };
};
