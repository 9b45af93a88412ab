import { nothing } from 'lit';
import { readFlag } from '../../core/markup/attributes.js';
import { hooks } from '../../core/hooks/hooks.js';
import { collectValues } from '../../core/state/collect.js';
import type { FormJson, toJson } from '../../core/state/to-json.js';
import { joinTexts } from '../../core/values/text.js';
import type { Values } from '../../core/values/values.js';
import { navigationView } from '../../views/form/navigation.js';
import { HfContainer } from '../base/hf-container.js';
import { HfField } from '../base/hf-field.js';
import { allBehaviours } from '../behaviours/index.js';
import { FormController } from '../controller/controller.js';
import type { Data } from '../controller/form.js';
import { findPageOrWarn, readData } from '../controller/requests.js';
import { adoptStyles } from '../dom/adopt-styles.js';
import { CONTROLLER, DRAWN, IS_DEFERRED, LEFT, RENDER_END, VIEW } from '../dom/internals.js';
import { asFlag, attribute } from '../dom/properties.js';
import { isParsed } from '../dom/tree.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    toJson: typeof toJson;
  }
}

const DEFER = 'defer-hydration';

/**
 * A form: its pages, or its fields if it has no pages.
 *
 * @tag hf-form
 * @attr {string} params - The page's own data, as JSON. A key that names a field is its starting value; expressions can read any other.
 * @attr {string} errors - A server's errors to show, as JSON: full name to message.
 * @attr {boolean} defer-hydration - Nothing is drawn or changed until a framework, having hydrated the markup, removes it.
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
  /** How the post is spelt: `html` for Django, or `brackets` for PHP, Rails and Express. */
  @attribute() postStyle!: 'html' | 'brackets' | '';
  /** The words of the Back button. May hold `{a_name}`, as may the next two. */
  @attribute() backLabel!: string;
  /** The words of the Next button. */
  @attribute() nextLabel!: string;
  /** The words of the Submit button. */
  @attribute() submitLabel!: string;
  /** `optional` or `required`: the questions whose labels say so. */
  @attribute() mark!: 'optional' | 'required' | '';
  /** Leaves out the default look. */
  @attribute(asFlag) unstyled!: boolean;

  /** @internal */
  readonly [CONTROLLER]: FormController = new FormController(this, allBehaviours);

  #paramsJson = '{}';
  #hasStarted = false;
  #isListening = false;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, DEFER];
  }

  /**
   * Only at the start, since a morph may bring the attribute back.
   * @internal
   */
  get [IS_DEFERRED](): boolean {
    return !this.#hasStarted && readFlag(this.getAttribute(DEFER));
  }

  get #form(): FormController {
    this[CONTROLLER].update();
    return this[CONTROLLER];
  }

  /** The typed values of the visible fields, by full name. Setting it assigns the names given and keeps the rest. */
  get values(): Values {
    return collectValues(this.#form.resolver.root);
  }

  set values(values: Data | string | null | undefined) {
    this[CONTROLLER].requests.add({ values: readData(this, 'values', values) });
  }

  /** The page's own data. The property overrides the attribute key by key. */
  get params(): Data {
    return { ...this.#form.resolver.plan.params };
  }

  set params(params: Data | string | null | undefined) {
    const form = this[CONTROLLER];
    const assigned = readData(this, 'params', params);
    // Frameworks assign an equal object at every render, and a script may assign one that it has changed in place.
    if (this.#paramsJson !== (this.#paramsJson = JSON.stringify(assigned))) form.invalidate();
    form.params = { ...assigned };
  }

  /** The errors on show, full name to message. Set it to show a server's; each goes when its field changes. */
  get errors(): Record<string, string> {
    const { resolver, checks } = this.#form;
    const errors = new Map<string, string>();
    resolver.root.walkVisible((node) => {
      const message = checks.errorOf(node);
      if (message) errors.set(node.fullName, message);
    });
    for (const { key, text } of checks.unplaced) errors.set(key, joinTexts(errors.get(key), text));
    return Object.fromEntries(errors);
  }

  set errors(errors: Data | string | null | undefined) {
    this[CONTROLLER].requests.add({ errors: readData(this, 'errors', errors) });
  }

  /** The name of the current page. Set it to go there unchecked. */
  get page(): string {
    return this.#form.pages.name;
  }

  set page(name: string | null | undefined) {
    if (name) this[CONTROLLER].requests.add({ page: String(name) });
  }

  /** Checks every visible page and shows the errors. */
  async validate(): Promise<boolean> {
    if (this[IS_DEFERRED]) await this.updateComplete;
    return !(await this[CONTROLLER].checks.check()) && this[CONTROLLER].lacking.length === 0;
  }

  /** Whether every visible page is valid. Shows nothing, and is false while an async rule has yet to answer. */
  checkValidity(): boolean {
    this[CONTROLLER].catchUp();
    return !this[IS_DEFERRED] && this[CONTROLLER].lacking.length === 0 && this[CONTROLLER].checks.isValid();
  }

  /** Checks the current page, then turns to the next visible one. */
  next(): Promise<boolean> {
    return this.#form.pages.next();
  }

  /** Turns to the visible page before this one, and checks nothing. */
  previous(): Promise<boolean> {
    return Promise.resolve(this.#form.pages.previous());
  }

  /** Turns to a page. Going forward, it checks the pages that it passes and stops at the first with an error. */
  goTo(name: string): Promise<boolean> {
    return this[CONTROLLER].pages.goTo(findPageOrWarn(this.#form, name));
  }

  /** Checks every visible page, then sends. */
  submit(): Promise<boolean> {
    return this[CONTROLLER].submit();
  }

  /** Returns to the starting values and the first page, and deletes the draft. */
  reset(): void {
    this[CONTROLLER].reset();
  }

  /** The visible pages and their elements, as plain data. */
  toJSON(): FormJson {
    const form = this.#form;
    if (!hooks.toJson) {
      form.tell('calledFor', 'toJSON');
      throw new Error('HungryForm: toJSON() needs the feature "to-json"');
    }
    return hooks.toJson(form.resolver.root, form.lang, form.checks.errorOf);
  }

  constructor() {
    super();
    this.addEventListener('focusout', ({ target, relatedTarget }) => {
      let field = target as Element | null;
      while (field && !(field instanceof HfField)) field = field.parentElement;
      if (field && !(field.localName === 'hf-field' ? field : field[VIEW]).contains(relatedTarget as Node | null))
        field[LEFT]();
    });
  }

  override connectedCallback(): void {
    if (this[IS_DEFERRED] || this.#isListening) return;
    this.#hasStarted = this.#isListening = true;
    adoptStyles(this);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    this.#isListening = false;
    super.disconnectedCallback();
  }

  /** @internal */
  override attributeChangedCallback(name: string, before: string | null, text: string | null): void {
    super.attributeChangedCallback(name, before, text);
    if (name === DEFER && this.isConnected) this.connectedCallback();
  }

  protected override shouldUpdate(): boolean {
    // While the parser is at work, the form has only some of its children.
    if (!this.isConnected || (document.readyState === 'loading' && !isParsed(this))) return false;
    if (!this.hasUpdated && this[CONTROLLER].ask('holdsBack', () => this.requestUpdate())) return false;
    this[CONTROLLER].update();
    this[CONTROLLER].tell('drawing');
    return true;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const form = this[CONTROLLER];
    do {
      await super.getUpdateComplete();
      await form.stage.drawn();
      form.noticeChanges();
    } while (this.isConnected && this.isUpdatePending);
    return true;
  }

  protected override render(): unknown {
    const { stage, listeners } = this[CONTROLLER];
    return stage.isDone ? nothing : listeners.map(({ above }) => above?.());
  }

  /** @internal */
  protected override [RENDER_END](): unknown {
    const { stage, pages, native, lang, listeners, resolver } = this[CONTROLLER];
    const isSending = stage.status === 'sending';
    const look = {
      root: resolver.root,
      current: pages.current?.node,
      lang,
      formId: native.id,
      isSending,
      back: () => this.previous(),
    };
    return [stage.isDone ? nothing : navigationView(look), listeners.map(({ below }) => below?.())];
  }

  /** @internal */
  protected override [DRAWN](): void {}
}
