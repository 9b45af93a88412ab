import { readRecord } from '../../core/markup/attributes.js';
import { AttributeError } from '../../core/markup/mistakes.js';
import type { ServerError } from '../../core/post/server-errors.js';
import { hooks } from '../../core/hooks/hooks.js';
import { assign } from '../../core/state/assign.js';
import type { FormNode } from '../../core/state/form-node.js';
import { logMistake } from '../dom/log.js';
import { earlyValues, type Binding, type PageBinding } from './binding.js';
import type { Data, Form } from './form.js';
import type { Listener } from './signals.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    readErrors(errors: unknown, root: FormNode): ServerError[];
  }
}

interface Request {
  values?: Data;
  errors?: Data;
  page?: string;
}

/** Holds the `values`, `errors` and `page` that a form was given until it has the fields and pages to apply them to. */
export interface Requests extends Listener {
  add(request: Request): void;
  /** Given the bindings each time that the markup has been read. */
  carryOut(bindings?: Binding[]): void;
  /** Shows the errors that were last given, and says whether there are any. */
  repeatErrors(): boolean;
}

/** An object, or one as JSON. */
export function readData(host: Element, name: string, value: unknown): Data {
  try {
    return readRecord(value);
  } catch (error) {
    if (!(error instanceof AttributeError)) throw error;
    logMistake(`<hf-form> ${name}: ${error.message}`, host);
    return {};
  }
}

export function findPageOrWarn(form: Form, name: string): PageBinding | undefined {
  const page = form.pages.find(name);
  if (!page) logMistake(`there is no visible page "${name}"`, form.host, true);
  return page;
}

export function createRequests(form: Form): Requests {
  let waiting: Request = {};
  /** Values for names that the form does not have yet. */
  let unplaced: Data = {};
  /** The last text of each attribute, so that it is followed once. */
  let errorsText: string | null = null;
  let pageText: string | null = null;
  let hasStarted = false;
  let lastErrors: Data = {};

  function takeFromMarkup(bindings: Binding[]): void {
    const { host } = form;
    for (const { node, element } of bindings) {
      if (node.spec.field && earlyValues.has(element)) form.answers.put(node, earlyValues.get(element));
      earlyValues.delete(element);
    }
    form.settle();
    if (pageText !== (pageText = host.getAttribute('page'))) waiting.page ??= pageText || undefined;
    if (errorsText !== (errorsText = host.getAttribute('errors')))
      waiting.errors ??= readData(host, 'errors', errorsText);
  }

  /** In this order, since a draft outranks starting values, and a server's errors say where to land. */
  function carryOut(bindings?: Binding[]): void {
    if (bindings) takeFromMarkup(bindings);
    const { host, pages, resolver } = form;
    if (resolver.plan.root.children.length === 0) return;
    const { values, errors, page } = waiting;
    const given = { ...(bindings && unplaced), ...values };
    const atLoad = !host.hasUpdated || !hasStarted;
    hasStarted = true;
    waiting = {};

    for (const name of Object.keys(given)) delete unplaced[name];
    assign(resolver, given, {
      answer: form.answers.put,
      unknown(name) {
        const meant = hooks.suggest?.(name, resolver.plan.root.scope.named.keys()) ?? '';
        if (values && name in values) logMistake(`values: no field is named "${name}"${meant}`, host, true);
        unplaced = { ...unplaced, [name]: given[name] };
      },
    });
    if (Object.keys(given).length > 0) form.settle();
    if (page) (atLoad ? pages.startAt : pages.turnTo)(findPageOrWarn(form, page));
    if (bindings) form.tell('opening');
    if (errors) showErrors((lastErrors = errors), atLoad);
  }

  function showErrors(errors: Data, atLoad?: boolean): boolean {
    const hasErrors = Object.keys(errors).length > 0;
    if (hasErrors && !hooks.readErrors) form.tell('calledFor', 'errors-property');
    if (hasErrors) form.tell('rejected');
    const read = hooks.readErrors?.(errors, form.resolver.root) ?? [];
    form.checks.receive(read, atLoad);
    return read.length > 0;
  }

  return {
    carryOut,
    repeatErrors: () => (form.update(), showErrors(lastErrors)),
    add(request) {
      waiting = { ...waiting, ...request, values: { ...waiting.values, ...request.values } };
      // Before the first reading, a framework may still be setting the other properties and adding the children.
      if (form.host.hasUpdated) form.update();
      if (form.isCurrent) carryOut();
    },
    reset: () => void (unplaced = {}),
  };
}
