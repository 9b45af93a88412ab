import type { ReactiveController } from 'lit';
import { newId, setAttribute } from '../base/dom.js';
import { ignoreSecondClicks } from './double-click.js';
import type { FormController } from './form-controller.js';
import { listedElements, replaceEntries, supplyAnswers, type Entries } from './form-data.js';
import { skipsChecks } from './submission.js';

/** A checked submission is being handed to the browser. */
let isReleasing = false;

const ENTER_ACTS_ITSELF = /^(button|submit|reset|image|file|color)$/;

/** The `<form>` behind an `<hf-form>`: the one around it, or else its own. Turns submit events and Enter into Next or Submit. */
export class NativeForm implements ReactiveController {
  readonly own = Object.assign(document.createElement('form'), {
    hidden: true,
    noValidate: true,
    acceptCharset: 'UTF-8',
  });
  enclosing: HTMLFormElement | null = null;

  readonly #form: FormController;
  readonly #id = newId();
  #amendments: Entries | undefined;

  constructor(form: FormController) {
    this.#form = form;
    this.own.id = this.#id;
    form.host.addController(this);
  }

  get element(): HTMLFormElement {
    return this.enclosing ?? this.own;
  }

  /** The forms whose answers go in one post: this, then any others in the same `<form>`. */
  get members(): FormController[] {
    const others = [...(this.enclosing?.querySelectorAll('hf-form') ?? [])].map(({ controller }) => controller);
    return [...new Set([this.#form, ...others])];
  }

  /** For the `form` attribute of controls. */
  get ownId(): string | undefined {
    return this.enclosing ? undefined : this.#id;
  }

  hostConnected(): void {
    const { host, connection: signal } = this.#form;
    this.enclosing = host.closest('form');
    const { element } = this;
    if (!element.hasAttribute('novalidate')) {
      element.setAttribute('novalidate', '');
      signal.addEventListener('abort', () => element.querySelector('hf-form') ?? element.removeAttribute('novalidate'));
    }
    // Capturing, so that htmx and its like see only a submission that has been checked.
    element.addEventListener('submit', (event) => this.#onSubmit(event), { signal, capture: true });
    element.addEventListener('formdata', (event) => this.#onFormData(event), { signal });
    element.addEventListener('reset', (event) => this.#onReset(event), { signal });
    ignoreSecondClicks(host, element, signal);
    host.addEventListener('keydown', (event) => this.#onKeyDown(event), { signal });
    host.addEventListener('click', ({ target }) => this.#tie((target as Element).closest('button,input')), { signal });
  }

  /** What would be posted now. */
  gather(submitter?: HTMLElement | null): FormData {
    for (const element of listedElements(this.#form.host)) this.#tie(element);
    return new FormData(this.element, this.#ifStillOwned(submitter));
  }

  /** Submits for real, under attributes that hold for this submission only. Says whether the browser took it, or a script. */
  release(
    submitter: HTMLElement | null | undefined,
    attributes: Record<string, string | undefined>,
    amendments: Entries,
  ): 'browser' | 'script' {
    const { element } = this;
    const button = this.#ifStillOwned(submitter);
    const undo: (() => void)[] = [];
    const override = (name: string, value: string): void => {
      const [holder, key] = button?.hasAttribute(`form${name}`) ? [button, `form${name}`] : [element, name];
      const before = holder.getAttribute(key);
      undo.unshift(() => setAttribute(holder, key, before));
      holder.setAttribute(key, value);
    };
    // A browser takes any other method for GET, and would put the answers in the address.
    const isForScripts = !/^(GET|POST|DIALOG)$/.test(attributes.method!);
    let event: Event | undefined;
    const note = (seen: Event): void => {
      event = seen;
      if (isForScripts && seen.isTrusted) seen.stopImmediatePropagation();
    };
    for (const [name, value] of Object.entries(attributes)) if (value) override(name, value);
    element.getRootNode().addEventListener('submit', note, true);
    isReleasing = true;
    this.#amendments = amendments;
    try {
      // Turbo and its like can send a PUT, so they are asked first.
      if (isForScripts) {
        const offer = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter: button });
        if (!element.dispatchEvent(offer)) return 'script';
        override('method', 'POST');
      }
      // A field named "requestSubmit" would hide the method.
      HTMLFormElement.prototype.requestSubmit.call(element, button);
    } finally {
      isReleasing = false;
      this.#amendments = undefined;
      element.getRootNode().removeEventListener('submit', note, true);
      for (const step of undo) step();
    }
    return event?.defaultPrevented === false ? 'browser' : 'script';
  }

  #ifStillOwned(submitter: HTMLElement | null | undefined): HTMLElement | undefined {
    return (submitter as HTMLButtonElement | null | undefined)?.form === this.element ? submitter! : undefined;
  }

  /** The author's own inputs and buttons join the form that the library made. A clone's still name the original's. */
  #tie(element: Element | null): void {
    if (
      element &&
      !element.closest('hf-repeat > :not([data-hf])') &&
      /^(hf-|$)/.test(element.getAttribute('form') ?? '')
    ) {
      setAttribute(element, 'form', this.ownId);
    }
  }

  #onSubmit(event: SubmitEvent): void {
    const { submitter, target } = event;
    const pressedIn = submitter?.closest('hf-form');
    if (target !== this.element || isReleasing || (pressedIn && pressedIn !== this.#form.host)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    void this.#proceed(submitter);
  }

  #onReset(event: Event): void {
    const { host, stage } = this.#form;
    const root = host.getRootNode();
    let isDecided = false;
    const decide = (): void => {
      if (!isDecided && !event.defaultPrevented) host.reset();
      isDecided = true;
    };
    // Added now, this comes after every listener that could cancel the event.
    root.addEventListener('reset', decide);
    setTimeout(() => {
      root.removeEventListener('reset', decide);
      decide();
      // The browser has blanked the controls since, knowing nothing of their defaults.
      stage.overwriteControls();
    });
  }

  #onKeyDown(event: KeyboardEvent): void {
    const input = event.target;
    if (
      event.key !== 'Enter' ||
      event.defaultPrevented ||
      !(input instanceof HTMLInputElement) ||
      ENTER_ACTS_ITSELF.test(input.type)
    )
      return;
    // Left to the browser, Enter would press the first button of an enclosing form, whatever that is.
    event.preventDefault();
    // Safari ends a composition before the Enter that confirms it, and marks that key with this code.
    if (!event.isComposing && event.keyCode !== 229 && !event.repeat) void this.#proceed();
  }

  #proceed(submitter?: HTMLElement | null): Promise<boolean> {
    const form = this.#form;
    form.edits.takeShown();
    return form.navigation.isLast || skipsChecks(submitter) ? form.sending.submit(submitter) : form.navigation.next();
  }

  #onFormData({ formData, target }: FormDataEvent): void {
    if (target !== this.element) return;
    this.#form.edits.takeShown();
    supplyAnswers(this.#form, formData);
    if (this.#amendments) replaceEntries(formData, this.#amendments);
  }
}
