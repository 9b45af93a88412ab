import { readRecord } from '../../core/markup/attributes.js';
import { AttributeError, didYouMean } from '../../core/markup/mistakes.js';
import { readErrors } from '../../core/post/server-errors.js';
import type { FormController } from './form-controller.js';
import { logMistake } from './report.js';

export type Data = Record<string, unknown>;

interface Request {
  values?: Data;
  errors?: Data;
  page?: string;
}

/** Holds the `values`, `errors` and `page` that a form was given until it has the fields and pages to apply them to. */
export class Requests {
  readonly #form: FormController;
  #waiting: Request = {};
  /** Values for names that the form does not have yet. */
  #unplaced: Data = {};
  /** The last text of each attribute, so that it is followed once. */
  readonly #followed: Record<string, string | null> = { errors: null, page: null };
  #hasStarted = false;

  constructor(form: FormController) {
    this.#form = form;
  }

  /** An object, or one as JSON. */
  read(name: string, value: unknown): Data {
    try {
      return readRecord(value);
    } catch (error) {
      if (!(error instanceof AttributeError)) throw error;
      logMistake(`<hf-form> ${name}: ${error.message}`, this.#form.host);
      return {};
    }
  }

  add(request: Request): void {
    const form = this.#form;
    this.#waiting = { ...this.#waiting, ...request, values: { ...this.#waiting.values, ...request.values } };
    // Before the first reading, a framework may still be setting the other properties and adding the children.
    if (form.host.hasUpdated) form.update();
    if (form.isCurrent) this.#carryOut(false);
  }

  forget(): void {
    this.#unplaced = {};
  }

  markupWasRead(): void {
    for (const name of ['errors', 'page'] as const) {
      const text = this.#form.host.getAttribute(name);
      if (text === this.#followed[name]) continue;
      this.#followed[name] = text;
      if (name === 'page') this.#waiting.page ??= text || undefined;
      else this.#waiting.errors ??= this.read(name, text);
    }
    this.#carryOut(true);
  }

  /** In this order, since a draft outranks starting values, and a server's errors say where to land. */
  #carryOut(afterReading: boolean): void {
    const { host, navigation, resolver, edits, drafts, checks } = this.#form;
    if (resolver.plan.root.children.length === 0) return;
    const { values, errors, page } = this.#waiting;
    const given = { ...(afterReading && this.#unplaced), ...values };
    const atLoad = !host.hasUpdated || !this.#hasStarted;
    this.#hasStarted = true;
    this.#waiting = {};

    for (const name of Object.keys(given)) delete this.#unplaced[name];
    if (Object.keys(given).length > 0) {
      edits.assignAll(given, (name) => {
        const meant = didYouMean(name, resolver.plan.root.scope.named.keys());
        if (values && name in values) logMistake(`values: no field is named "${name}"${meant}`, host, true);
        this.#unplaced = { ...this.#unplaced, [name]: given[name] };
      });
    }
    if (page && atLoad) navigation.startAt(navigation.findOrWarn(page));
    else if (page) navigation.turnTo(navigation.findOrWarn(page));
    if (afterReading) drafts.open();
    if (!errors) return;
    // The errors of a native send come with the page that answers it, and speak of what was sent.
    if (Object.keys(errors).length > 0) drafts.reopenSent();
    checks.receive(
      readErrors(errors, this.#form.resolver.root).filter(({ text }) => text),
      atLoad,
    );
  }
}
