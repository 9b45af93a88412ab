import type { ReactiveController } from 'lit';
import { readFlag } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import { readReply, type ServerError } from '../../core/post/server-errors.js';
import { collectValues } from '../../core/state/collect.js';
import { isSame, toList } from '../../core/values/values.js';
import { focusText, languageOf } from '../base/dom.js';
import { bringIntoView } from '../base/scrolling.js';
import { sendByFetch, TIME_LIMIT } from './ajax.js';
import { findChangedFiles } from './changed-files.js';
import type { FormController } from './form-controller.js';
import { groupEntries, type Entries } from './form-data.js';
import { filesIn, MULTIPART, readSubmission, skipsChecks, type Submission } from './submission.js';

/** Checks the whole form and sends it, one send at a time. */
export class Sending implements ReactiveController {
  isSending = false;
  /** An `ajax` send has succeeded. */
  isSent = false;
  /** Why the last send failed, where no field is to blame, and the page that would mend it. */
  failure: { message: 'send-failed' | 'sign-in'; href?: string } | undefined;

  readonly #form: FormController;
  /** Stands for the submission that is being checked. */
  #attempt: object | undefined;
  #timer: number | undefined;

  constructor(form: FormController) {
    this.#form = form;
    form.host.addController(this);
  }

  /** `hf-done` stands in place of the pages. */
  get isDone(): boolean {
    return (
      this.isSent && this.#form.resolver.root.children.some(({ spec, visible }) => spec.type === 'done' && visible)
    );
  }

  hostConnected(): void {
    // Back from the page that a native send led to.
    addEventListener('pageshow', ({ persisted }) => persisted && this.#unlock(), { signal: this.#form.connection });
  }

  hostDisconnected(): void {
    this.#unlock();
  }

  /** Forgets how the last send ended, and gives up one that is still being checked. */
  abandon(): void {
    this.#attempt = undefined;
    this.failure = undefined;
    this.isSent = false;
    this.#form.host.requestUpdate();
  }

  async submit(submitter?: HTMLElement | null): Promise<boolean> {
    const { host, native } = this.#form;
    if (this.#attempt || this.isSending || this.isDone || !host.isConnected) return false;
    this.abandon();
    const attempt = (this.#attempt = {});
    let formData: FormData;
    try {
      // A form cannot be submitted from within its own submit event, which lasts through the microtasks after a listener.
      await new Promise((resolve) => setTimeout(resolve));
      await host.updateComplete;
      for (const { navigation } of skipsChecks(submitter) ? [] : native.members) {
        const [failed] = await navigation.check();
        if (this.#attempt !== attempt || !host.isConnected) return false;
        if (failed) {
          navigation.showErrors(failed);
          return false;
        }
      }
      formData = native.gather(submitter);
      const changed = await findChangedFiles(filesIn(formData));
      if (this.#attempt !== attempt || !host.isConnected) return false;
      if (changed.length > 0) return this.#askAgainFor(changed);
    } finally {
      if (this.#attempt === attempt) this.#attempt = undefined;
    }
    return this.#send(submitter, formData);
  }

  #askAgainFor(files: File[]): false {
    const form = this.#form;
    const errors = files.map((file): ServerError => {
      const holder = form.bindings.find(({ node }) => toList(node.value).includes(file));
      holder?.redraw();
      return {
        key: '',
        node: holder?.node,
        text: translate('file-changed', languageOf(form.host), { name: file.name }),
      };
    });
    form.checks.lastReceived = '';
    form.checks.receive(errors);
    return false;
  }

  async #send(submitter: HTMLElement | null | undefined, formData: FormData): Promise<boolean> {
    const form = this.#form;
    const { native, resolver } = form;
    const { enclosing, element } = native;
    const gathered = groupEntries(formData);
    form.checks.lastReceived = '';
    const detail = { values: collectValues(resolver.root), formData, submitter: submitter ?? null };
    if (!form.root.emit('hf-submit', detail, true)) return false;

    const { attributes } = resolver.plan.root;
    const submission = readSubmission(attributes, enclosing, element, submitter, formData);
    const { action, url, method, enctype } = submission;
    if (method !== 'DIALOG' && readFlag(attributes.ajax))
      return url ? this.#sendAjax(url, submission, formData) : this.#fail();
    if (!enclosing && action === undefined && method !== 'DIALOG') return true;
    const isOurAction = action !== undefined && action !== enclosing?.getAttribute('action');
    // A refused action has been reported as a mistake in the markup.
    if (isOurAction && !url) return this.#fail();

    const overrides = {
      action: isOurAction ? url?.href : undefined,
      method,
      enctype: enctype === MULTIPART ? enctype : undefined,
      // Or a page in a legacy encoding would post in that one, and change what it cannot spell.
      'accept-charset': element.getAttribute('accept-charset') || 'UTF-8',
    };
    if (!submission.isInterim) for (const { drafts } of native.members) drafts.sent();
    const takenBy = native.release(submitter, overrides, changedEntries(gathered, groupEntries(formData)));
    if (takenBy === 'browser' && submission.leavesPage) {
      this.#setSending(true);
      // The page stays if the reply is a download or has no content, or if the person stops it.
      this.#timer = window.setTimeout(() => this.#unlock(), TIME_LIMIT);
    }
    return true;
  }

  async #sendAjax(url: URL, submission: Submission, formData: FormData): Promise<boolean> {
    const form = this.#form;
    this.#setSending(true);
    const { response, error, json, needsSignIn } = await sendByFetch(url, submission, formData, form.connection);
    this.#setSending(false);
    form.update();
    const errors = response ? readReply(json, response.status, form.resolver.root) : [];
    const explained = errors.filter(({ text }) => text);
    const isReadable = json !== undefined || form.host.ajax !== 'json';
    form.checks.receive(explained);
    if (errors.length > 0 || !response?.ok || needsSignIn || !isReadable) {
      if (needsSignIn && !explained.some(({ node }) => node))
        this.#fail({ message: 'sign-in', href: response?.redirected ? response.url : undefined });
      else if (explained.length === 0) this.#fail();
      form.root.emit('hf-failure', response ? { response } : { error });
      return false;
    }
    if (!submission.isInterim) {
      this.isSent = true;
      for (const { drafts } of form.native.members) drafts.discard();
      form.stage.showAll();
    }
    form.root.emit('hf-success', { response });
    await form.whenDrawn(() => {
      const thanks = form.host.querySelector<HTMLElement>('hf-done:not([hidden]),.hf-sent');
      if (!thanks) return;
      focusText(thanks);
      bringIntoView(thanks);
    });
    return true;
  }

  #fail(failure: Sending['failure'] = { message: 'send-failed' }): false {
    this.failure = failure;
    this.#form.navigation.showErrors(undefined);
    return false;
  }

  #unlock(): void {
    if (this.#timer === undefined) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#setSending(false);
  }

  #setSending(isSending: boolean): void {
    this.isSending = isSending;
    this.#form.host.requestUpdate();
  }
}

/** What the listeners of `hf-submit` did to the data. */
function changedEntries(before: Entries, after: Entries): Entries {
  const keys = new Set([...before.keys(), ...after.keys()]);
  return new Map(
    [...keys].filter((key) => !isSame(before.get(key), after.get(key))).map((key) => [key, after.get(key) ?? []]),
  );
}
