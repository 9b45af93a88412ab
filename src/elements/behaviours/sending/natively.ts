import { setAttribute } from '../../../views/directives/attributes.js';
import { ownSubmitter } from '../../dom/submitter.js';

/** Submits for real, under attributes that hold for this submission only. Says whether the browser took it, and not a script. */
export function sendNatively(
  form: HTMLFormElement,
  submitter: HTMLElement | undefined,
  attributes: Record<string, string | undefined>,
): boolean {
  const root = form.getRootNode();
  const undo: (() => void)[] = [];
  const override = (name: string, value: string): void => {
    const [holder, key] = submitter?.hasAttribute(`form${name}`) ? [submitter, `form${name}`] : [form, name];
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
  root.addEventListener('submit', note, true);
  // Turbo and its like can send a PUT, so they are asked first.
  if (!isForScripts || form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter }))) {
    if (isForScripts) override('method', 'POST');
    // A field named "requestSubmit" would hide the method.
    HTMLFormElement.prototype.requestSubmit.call(form, ownSubmitter(form, submitter));
  }
  root.removeEventListener('submit', note, true);
  for (const step of undo) step();
  return event?.defaultPrevented === false;
}
