import { isSecret } from '../core/fields/secrets.js';
import { readRecord, readText } from '../core/markup/attributes.js';
import { findStep, stepAt } from '../core/pages/order.js';
import { hooks } from '../core/hooks/hooks.js';
import { assign } from '../core/state/assign.js';
import type { Markup } from '../server/markup/page.js';
import type { LoadOptions } from '../server/options.js';
import { drawForm, type StyleOptions } from './draw/form.js';
import { sourceCache, type FormSource } from './page/form-source.js';
import { errorsIn, pageWith, startFilling, type FormState } from './page/form-state.js';

export interface RenderOptions extends LoadOptions, StyleOptions {
  /** Answers, flat by full name or nested by page and group. */
  values?: Record<string, unknown>;
  /** A server's errors, in any shape that the form's `errors` takes. The page of the first is drawn. */
  errors?: unknown;
}

/** The form as a person first meets it. `query` is for `prefill`. */
export function openingState(source: FormSource, options: RenderOptions, query?: URLSearchParams): FormState {
  const resolver = startFilling(source, options);
  const { root } = resolver;
  const { attributes } = root.spec;
  if (options.values)
    assign(resolver, options.values, {
      answer: (node, answer) => void (isSecret(node.spec) || (node.answer = answer)),
    });
  resolver.resolveAll();
  if (query) hooks.prefill?.(resolver, query, source);
  const errors = errorsIn(source, options.errors ?? readRecord(attributes.errors), root);
  const name = options.page ?? readText(attributes.page);
  const start = (name && findStep(root, name)) || stepAt(root, 0);
  return {
    source,
    params: options.params ?? {},
    root,
    errors,
    page: errors.length > 0 ? pageWith(errors, root, start, true) : start,
  };
}

const sourceOf = sourceCache();

/** The same text, with the form's current page drawn in it. Its buttons wait for the script. */
// eslint-disable-next-line @typescript-eslint/require-await -- A mistake in the markup rejects, as it would if drawing ever waits.
export async function renderForm(page: Markup, options: RenderOptions = {}): Promise<string> {
  const { name, lang, params } = options;
  return drawForm(openingState(sourceOf(page, { name, lang, params }), options), options);
}
