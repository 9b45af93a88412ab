import { html, nothing } from 'lit';
import { readFlag, readText } from '../../core/markup/attributes.js';
import { collectValues } from '../../core/state/collect.js';
import { toJson, type FormJson } from '../../core/state/to-json.js';
import type { Values } from '../../core/values/values.js';
import { isParsed, languageOf, staleChildren } from '../base/dom.js';
import { HfContainer } from '../base/hf-container.js';
import { HfField } from '../base/hf-field.js';
import { asFlag, attribute } from '../base/properties.js';
import { FormController } from '../form/form-controller.js';
import { prepareForPrinting } from '../form/printing.js';
import type { Data } from '../form/requests.js';
import { adoptStyles } from '../styles/adopt.js';
import { renderButtons, renderNotKept, renderProgress, renderRestored, renderSummary } from './form-chrome.js';
import type { HfPage } from './hf-page.js';

/**
 * A form: its pages, or its fields if it has no pages.
 *
 * @tag hf-form
 * @attr {string} params - The page's own data, as JSON. A key that names a field is its starting value; expressions can read any other.
 * @attr {string} errors - A server's errors to show, as JSON: full name to message.
 * @attr {string} page - The name of the page to start on.
 * @fires {CustomEvent<{valid: boolean, errors: Record<string, string>}>} hf-validate - A page, or the whole form, has been checked.
 * @fires {CustomEvent<{from: string, to: string}>} hf-navigate - The page is about to turn. Cancelable.
 * @fires {CustomEvent<{values: Values, formData: FormData, submitter: HTMLElement | null}>} hf-submit - The form is about to be sent, and is valid unless the button has `formnovalidate`. Cancelable.
 * @fires {CustomEvent<{response: Response}>} hf-success - An `ajax` send succeeded.
 * @fires {CustomEvent<{response?: Response, error?: unknown}>} hf-failure - An `ajax` send failed.
 */
export class HfForm extends HfContainer {
  /** The http or https address to send to. */
  @attribute() action!: string;
  /** `post` (the default) or `get`. */
  @attribute() method!: string;
  /** Sends with `fetch`, and stays on the page. With `json`, only a JSON reply counts as success. */
  @attribute((value) => (/^json$/i.test(readText(value)) ? 'json' : readFlag(value))) ajax!: boolean | 'json';
  /** How the post is spelt: `html` for Django, or `brackets` for PHP, Rails and Express. */
  @attribute() postStyle!: 'html' | 'brackets' | '';
  /** Keeps a draft in `local` or `session` storage, under the form's `name`. */
  @attribute() persist!: 'local' | 'session' | '';
  /** Makes the browser's Back and Forward turn the pages. */
  @attribute(asFlag) history!: boolean;
  /** Leaves out the default look. */
  @attribute(asFlag) unstyled!: boolean;

  /** @internal */
  readonly controller = new FormController(this);

  get #form(): FormController {
    this.controller.update();
    return this.controller;
  }

  /** The typed values of the visible fields, by full name. Setting it assigns the names given and keeps the rest. */
  get values(): Values {
    return collectValues(this.#form.resolver.root);
  }

  set values(values: Data | string | null | undefined) {
    const { requests } = this.controller;
    requests.add({ values: requests.read('values', values) });
  }

  /** The page's own data. The property overrides the attribute key by key. */
  get params(): Data {
    return { ...this.#form.resolver.plan.params };
  }

  set params(params: Data | string | null | undefined) {
    const form = this.controller;
    const assigned = form.requests.read('params', params);
    // Frameworks assign an equal object at every render.
    if (JSON.stringify(assigned) !== JSON.stringify(form.params)) form.invalidate();
    form.params = { ...assigned };
  }

  /** The errors on show, full name to message. Set it to show a server's; each goes when its field changes. */
  get errors(): Record<string, string> {
    return this.#form.checks.errors;
  }

  set errors(errors: Data | string | null | undefined) {
    const { requests } = this.controller;
    requests.add({ errors: requests.read('errors', errors) });
  }

  /** The name of the current page. Set it to go there unchecked. */
  get page(): string {
    const { navigation } = this.#form;
    return navigation.nameOf(navigation.current);
  }

  set page(name: string | null | undefined) {
    if (name) this.controller.requests.add({ page: String(name) });
  }

  /** Checks every visible page and shows the errors. */
  async validate(): Promise<boolean> {
    return (await this.#form.navigation.check()).length === 0;
  }

  /** Whether every visible page is valid. Shows nothing, and is false while an async rule has yet to answer. */
  checkValidity(): boolean {
    this.controller.keepUpWithToday();
    this.controller.edits.takeShown();
    return this.#form.checks.isValid();
  }

  /** Checks the current page, then turns to the next visible one. */
  next(): Promise<boolean> {
    return this.#form.navigation.next();
  }

  /** Turns to the visible page before this one, and checks nothing. */
  previous(): Promise<boolean> {
    return Promise.resolve(this.#form.navigation.previous());
  }

  /** Turns to a page. Going forward, it checks the pages that it passes and stops at the first with an error. */
  goTo(name: string): Promise<boolean> {
    const { navigation } = this.#form;
    return navigation.goTo(navigation.findOrWarn(name));
  }

  /** Checks every visible page, then sends. */
  submit(): Promise<boolean> {
    return this.#form.sending.submit();
  }

  /** Returns to the starting values and the first page, and deletes the draft. */
  reset(): void {
    this.#form.edits.reset();
  }

  /** The visible pages and their elements, as plain data. */
  toJSON(): FormJson {
    const form = this.#form;
    return toJson(form.resolver.root, languageOf(this), (node) => form.bindingOf(node).message);
  }

  override connectedCallback(): void {
    this.controller.drafts.copiedFrom = staleChildren(this).at(-1)?.id;
    adoptStyles(this);
    super.connectedCallback();
    const { connection: signal } = this.controller;
    this.addEventListener('focusout', (event) => this.#onFocusOut(event), { signal });
    prepareForPrinting(this, signal);
    // While the parser is at work, the form has only some of its children.
    if (document.readyState === 'loading')
      document.addEventListener('readystatechange', () => this.requestUpdate(), { signal, once: true });
  }

  protected override shouldUpdate(): boolean {
    if (!this.isConnected || (document.readyState === 'loading' && !isParsed(this))) return false;
    this.controller.update();
    return true;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const form = this.controller;
    do {
      await super.getUpdateComplete();
      await form.stage.drawn();
      form.noticeChanges();
    } while (this.isConnected && this.isUpdatePending);
    return true;
  }

  protected override render(): unknown {
    const form = this.controller;
    const lang = languageOf(this);
    if (form.sending.isDone) return nothing;
    return [
      form.sending.isSent ? html`<div class="hf-notice hf-sent">${this.say('sent')}</div>` : nothing,
      renderRestored(form, lang, this.#startOver),
      renderNotKept(form, lang),
      renderProgress(form, lang),
      renderSummary(form, lang),
    ];
  }

  /** @internal */
  protected override renderEnd(): unknown {
    const form = this.controller;
    const { sending, stage, native } = form;
    return [
      sending.isDone ? nothing : renderButtons(form, languageOf(this)),
      stage.liveRegion,
      native.enclosing ? nothing : native.own,
    ];
  }

  /** @internal */
  protected override decorate(): void {}

  readonly #startOver = (): void => {
    this.reset();
    const form = this.#form;
    void form.whenDrawn(() => {
      const page = form.navigation.current?.element as HfPage | undefined;
      if (page) page.focusHeading();
      else this.focusFirst();
    });
  };

  #onFocusOut({ target, relatedTarget }: FocusEvent): void {
    let field = target as Element | null;
    while (field && !(field instanceof HfField)) field = field.parentElement;
    if (field && !(field.localName === 'hf-field' ? field : field.view).contains(relatedTarget as Node | null))
      field.left();
  }
}
