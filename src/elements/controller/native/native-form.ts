import { nothing } from 'lit';
import { stepAfter } from '../../../core/pages/order.js';
import { setAttribute } from '../../../views/directives/attributes.js';
import { listedElements } from '../../controls/native-controls.js';
import { replaceEntries, type Entries } from '../../dom/entries.js';
import { handOverIn, newId } from '../../dom/generated.js';
import { CONTROLLER } from '../../dom/internals.js';
import { ownSubmitter, skipsChecks } from '../../dom/submitter.js';
import type { Form, Host, NativeForm } from '../form.js';
import type { Listener } from '../signals.js';
import { supplyAnswers } from './form-data.js';

/** A checked submission is being handed to the browser. */
let isReleasing = false;

const ENTER_ACTS_ITSELF = /^(button|submit|reset|image|file|color)$/;

/** Turns submit events and Enter into Next or Submit, and supplies the form data. */
export function createNativeForm(form: Form): NativeForm & Listener {
  const id = newId();
  const own = Object.assign(document.createElement('form'), {
    id,
    hidden: true,
    noValidate: true,
    acceptCharset: 'UTF-8',
  });
  let enclosing: HTMLFormElement | null = null;
  let amendments: Entries | undefined;
  let hasSupplied = false;

  /** The author's own inputs and buttons join the form that the library made. A clone's still name the original's. */
  function tie(element: Element | null): void {
    if (
      element &&
      !element.closest('hf-repeat > :not([data-hf])') &&
      /^(hf-|$)/.test(element.getAttribute('form') ?? '')
    )
      setAttribute(element, 'form', native.id);
  }

  /** While the script waits to take a server's drawing over, that drawing's buttons and keys must still post. */
  const unlessServed =
    <E extends Event>(listener: (event: E) => void) =>
    (event: E): void => {
      if (!handOverIn(form.host)) listener(event);
    };

  function proceed(submitter?: HTMLElement | null): void {
    form.catchUp();
    const { current, next } = form.pages;
    void (current && stepAfter(current.node) && !skipsChecks(submitter) ? next() : form.submit(submitter));
  }

  function onSubmit(event: SubmitEvent): void {
    const { submitter, target } = event;
    const pressedIn = submitter?.closest('hf-form');
    if (target !== native.element || isReleasing || (pressedIn && (pressedIn as Element) !== form.host)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    proceed(submitter);
  }

  function onReset(event: Event): void {
    const root = form.host.getRootNode();
    let isDecided = false;
    const decide = (): void => {
      if (!isDecided && !event.defaultPrevented) form.reset();
      isDecided = true;
    };
    // Added now, this comes after every listener that could cancel the event.
    root.addEventListener('reset', decide);
    setTimeout(() => {
      root.removeEventListener('reset', decide);
      decide();
      // The browser has blanked the controls since, knowing nothing of their defaults.
      form.stage.overwriteControls();
    });
  }

  function onKeyDown(event: KeyboardEvent): void {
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
    if (!event.isComposing && event.keyCode !== 229 && !event.repeat) proceed();
  }

  function onFormData({ formData, target }: FormDataEvent): void {
    if (target !== native.element) return;
    form.catchUp();
    supplyAnswers(form, formData);
    hasSupplied = true;
    if (amendments) replaceEntries(formData, amendments);
  }

  const native: NativeForm & Listener = {
    get element() {
      return enclosing ?? own;
    },
    get enclosing() {
      return enclosing;
    },
    get id() {
      return enclosing ? undefined : id;
    },
    get members() {
      const others = [...(enclosing?.querySelectorAll<Host>('hf-form') ?? [])].map((host) => host[CONTROLLER]);
      return [...new Set([form, ...others])];
    },

    gather(submitter) {
      listedElements(form.host).forEach(tie);
      const formData = new FormData(native.element, ownSubmitter(native.element, submitter));
      // A simulated DOM fires no `formdata` event.
      if (!hasSupplied) for (const member of native.members) supplyAnswers(member, formData);
      return formData;
    },

    release(entries, submit) {
      isReleasing = true;
      amendments = entries;
      try {
        return submit();
      } finally {
        isReleasing = false;
        amendments = undefined;
      }
    },

    below: () => (enclosing ? nothing : own),

    connected(signal) {
      const { host } = form;
      enclosing = host.closest('form');
      const { element } = native;
      if (!element.hasAttribute('novalidate')) {
        element.setAttribute('novalidate', '');
        signal.addEventListener(
          'abort',
          () => element.querySelector('hf-form') ?? element.removeAttribute('novalidate'),
        );
      }
      // Capturing, so that htmx and its like see only a submission that has been checked.
      element.addEventListener('submit', unlessServed(onSubmit), { signal, capture: true });
      element.addEventListener('formdata', unlessServed(onFormData), { signal });
      element.addEventListener('reset', onReset, { signal });
      host.addEventListener('keydown', unlessServed(onKeyDown), { signal });
      host.addEventListener(
        'click',
        unlessServed(({ target }) => tie((target as Element).closest('button,input'))),
        { signal },
      );
    },
  };
  return native;
}
