import type { ReactiveController } from 'lit';
import { readFlag } from '../../core/attributes.js';
import { collectValues } from '../../core/state/collect.js';
import { isSame } from '../../core/values.js';
import { focusText } from '../base/dom.js';
import { hasFiles, sendByFetch, TIME_LIMIT } from './ajax.js';
import type { FormController } from './form-controller.js';
import { groupEntries, type Entries } from './form-data.js';

/** The address, unless it is one that could run script. */
function webAddress(action: string): URL | undefined {
  const url = URL.canParse(action, document.baseURI) ? new URL(action, document.baseURI) : undefined;
  // A page opened from disk has no http address for a relative action to start from.
  return url && (/^https?:$/.test(url.protocol) || !URL.canParse(action)) ? url : undefined;
}

/** Checks the whole form and sends it, one send at a time. */
export class Sending implements ReactiveController {
  isSending = false;
  /** An `ajax` send has succeeded. */
  isSent = false;
  /** The last send failed, and no field is to blame. */
  hasFailed = false;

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
    this.hasFailed = this.isSent = false;
    this.#form.host.requestUpdate();
  }

  async submit(submitter?: HTMLElement | null): Promise<boolean> {
    const { host, native } = this.#form;
    if (this.#attempt || this.isSending || this.isDone || !host.isConnected) return false;
    this.abandon();
    const attempt = (this.#attempt = {});
    try {
      // A form cannot be submitted from within its own submit event, which lasts through the microtasks after a listener.
      await new Promise((resolve) => setTimeout(resolve));
      await host.updateComplete;
      for (const { navigation } of native.members) {
        const [failed] = await navigation.check();
        if (this.#attempt !== attempt || !host.isConnected) return false;
        if (failed) {
          navigation.showErrors(failed);
          return false;
        }
      }
    } finally {
      if (this.#attempt === attempt) this.#attempt = undefined;
    }
    return this.#send(submitter);
  }

  async #send(submitter: HTMLElement | null | undefined): Promise<boolean> {
    const form = this.#form;
    const { native, resolver } = form;
    const formData = native.gather(submitter);
    const gathered = groupEntries(formData);
    form.checks.lastReceived = '';
    if (!form.root.emit('hf-submit', { values: collectValues(resolver.root), formData }, true)) return false;

    const { attributes } = resolver.plan.root;
    const setting = (name: 'action' | 'method'): string | undefined =>
      submitter?.getAttribute(`form${name}`) ??
      native.enclosing?.getAttribute(name) ??
      (attributes[name] as string | undefined);
    const action = setting('action');
    const url = webAddress(action || document.URL);
    const method = (setting('method') || (native.enclosing && !attributes.action ? 'get' : 'post')).toUpperCase();

    if (readFlag(attributes.ajax)) return url ? this.#sendAjax(url, method, formData) : this.#fail();
    if (!native.enclosing && action === undefined) return true;
    const isOurAction = action !== undefined && action !== native.enclosing?.getAttribute('action');
    // A refused action has been reported as a mistake in the markup.
    if (isOurAction && !url) return this.#fail();

    const multipart = hasFiles(formData);
    const overrides = {
      action: isOurAction ? url?.href : undefined,
      method: multipart ? 'POST' : method,
      enctype: multipart ? 'multipart/form-data' : undefined,
    };
    for (const { drafts } of native.members) drafts.sent();
    const takenBy = native.release(submitter, overrides, changedEntries(gathered, groupEntries(formData)));
    if (takenBy === 'browser' && method !== 'DIALOG' && !native.element.getAttribute('target')) {
      this.#setSending(true);
      // The page stays if the reply is a download or has no content, or if the person stops it.
      this.#timer = window.setTimeout(() => this.#unlock(), TIME_LIMIT);
    }
    return true;
  }

  async #sendAjax(url: URL, method: string, formData: FormData): Promise<boolean> {
    const form = this.#form;
    this.#setSending(true);
    const { response, error, errors } = await sendByFetch(url, method, formData, form.connection);
    this.#setSending(false);
    form.update();
    form.checks.receive(errors ?? {});
    if (errors || !response?.ok) {
      if (!errors) this.#fail();
      form.root.emit('hf-failure', response ? { response } : { error });
      return false;
    }
    this.isSent = true;
    for (const { drafts } of form.native.members) drafts.discard();
    form.stage.showAll();
    form.root.emit('hf-success', { response });
    await form.whenDrawn(() => {
      const thanks = form.host.querySelector<HTMLElement>('hf-done:not([hidden]),.hf-sent');
      if (thanks) focusText(thanks);
    });
    return true;
  }

  #fail(): false {
    this.hasFailed = true;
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
