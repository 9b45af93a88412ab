import type { Plan } from '../core/plan/plan.js';
import type { Spec } from '../core/plan/spec.js';
import type { FormNode } from '../core/state/form-node.js';
import type { Limits } from '../core/values/limits.js';
import type { Values } from '../core/values/values.js';
import { bracketReader } from './input/brackets.js';
import { readEntries, type Post } from './input/entries.js';
import { readObject } from './input/object.js';
import { Refusal, unreadable } from './input/refusal.js';
import { isRequest, readRequest } from './input/request.js';
import { readQuery } from './input/urlencoded.js';
import { judge, refuse, type Terms } from './judge.js';
import { examine } from './markup/examine.js';
import { languageOf, type HtmlElement } from './markup/html-tree.js';
import { describeFinding, MarkupError } from './markup/markup-error.js';
import { pickForm, readPage, type Markup, type Page } from './markup/page.js';
import { legacyCharsetOf, plainKeysOf } from './markup/plain-inputs.js';
import { readLimits, readToday, type LoadOptions, type ValidateOptions } from './options.js';
import { Result, type Nested, type TypedResult } from './result.js';
import { entriesOf, type Entry } from './schema/entries.js';
import { inputSchema, outputSchema } from './schema/json-schema.js';
import { standardSchema, type StandardSchema } from './standard-schema.js';

/** A string is a query string. An object is flat by full name, or nested by page and group. */
export type Input = Request | FormData | URLSearchParams | string | Record<string, unknown>;

/** A loaded form. It never changes, so any number of requests may use it at once. */
export interface Form<V = Values, N = Nested> {
  /** What is legal in the markup but probably not meant, each as `line:column: message`. */
  readonly warnings: readonly string[];
  /** Checks a post. Bad input is a result, never a throw. */
  validate(this: void, input: Input, options?: ValidateOptions): Promise<TypedResult<V, N>>;
  /** JSON Schema 2020-12 that the `values` of every valid result meet. */
  jsonSchema(this: void): Record<string, unknown>;
  readonly '~standard': StandardSchema<V>;
}

/** A result, with what the renderer needs in order to draw the post again. The author's `after` may have replaced the result. */
export interface Verdict {
  result: Result;
  /** The filling-in that was judged, or else why the post was not read. */
  judged: FormNode | Refusal;
}

export interface LoadedForm {
  form: Form;
  plan: Plan;
  check(input: unknown, options?: ValidateOptions): Promise<Verdict>;
}

const NEVER_ABORTED = new AbortController().signal;

/**
 * Reads a form from its HTML; a whole page will do. Throws a `MarkupError` if it has mistakes.
 * `V` and `N` are what `hungryform types` prints.
 */
export function loadForm<V = Values, N = Nested>(markup: Markup, options: LoadOptions = {}): Form<V, N> {
  const page = readPage(markup);
  return loadElement(page, pickForm(page, options.name), options).form as unknown as Form<V, N>;
}

export function loadElement(page: Page, element: HtmlElement, { before, after, ...defaults }: LoadOptions): LoadedForm {
  const { plan, findings } = examine(page, element, defaults.params);
  const mistakes = findings.filter(({ level }) => level === 'mistake');
  const warnings = Object.freeze(findings.filter(({ level }) => level !== 'mistake').map(describeFinding));
  if (mistakes.length > 0) throw new MarkupError(mistakes, warnings);

  internNames(plan);
  const baseLimits = readLimits(defaults.limits);
  const pages = plan.root.children.filter(({ type }) => type === 'page');
  const findPage = (wanted?: string): Spec | undefined =>
    pages.find(({ name }, index) => (name || String(index + 1)) === wanted);
  const entries = (): Entry[] => entriesOf(plan, findPage(defaults.page));
  const languages = new Map(plan.order.map((spec) => [spec, languageOf(spec.definition.source as HtmlElement)]));
  const languageInMarkup = (spec: Spec): string => languages.get(spec)!;
  const isPlainKey = plainKeysOf(page, element);
  const isStranger = (key: string): boolean => !isPlainKey(key);
  const readBrackets = bracketReader(plan);
  const charset = legacyCharsetOf(element);

  async function judgeInput<Given>(
    input: unknown,
    options: ValidateOptions,
    give: (result: Result, judged: Verdict['judged']) => Given,
  ): Promise<Given> {
    const {
      lang = defaults.lang,
      today = defaults.today,
      page: pageName = defaults.page,
      unknown = defaults.unknown,
    } = options;
    const limits = readLimits(options.limits, baseLimits);
    const request = isRequest(input) ? input : undefined;
    const terms: Terms = {
      plan,
      context: {
        params: options.params ? { ...plan.params, ...options.params } : plan.params,
        limits,
        today: readToday(today),
      },
      readBrackets,
      languageOf: lang ? () => lang : languageInMarkup,
      page: pageName === undefined ? undefined : findPage(pageName),
      rejects: unknown === 'reject' ? isStranger : undefined,
      signal: request?.signal ?? NEVER_ABORTED,
    };

    let result: Result;
    let judged: Verdict['judged'];
    try {
      // The name often comes from the request.
      if (pageName !== undefined && !terms.page) throw unreadable(`the form has no page "${pageName}"`);
      let post = request ? await readRequest(request, limits, charset) : readInput(input, limits, charset);
      if (before) post = readObject((await before(post, options)) ?? post, limits);
      const verdict = judge(post, terms);
      result = verdict instanceof Promise ? await verdict : verdict;
      judged = Result.rootOf(result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      result = refuse(error, terms);
      judged = error;
    }
    return give(after ? ((await after(result, options)) ?? result) : result, judged);
  }

  const validate = (input: unknown, options: ValidateOptions = {}): Promise<Result> =>
    judgeInput(input, options, (result) => result);

  const form = Object.freeze({
    warnings,
    validate,
    jsonSchema: () => outputSchema(entries()),
    '~standard': standardSchema(validate, {
      input: ({ target }) => inputSchema(entries(), plan.params, target),
      output: ({ target }) => outputSchema(entries(), target),
    }),
  });
  return {
    form,
    plan,
    check: (input, options = {}) => judgeInput(input, options, (result, judged) => ({ result, judged })),
  };
}

function readInput(input: unknown, limits: Limits, charset: string | undefined): Post {
  if (typeof input === 'string') return readQuery(input, limits, charset);
  const hasEntries = typeof (input as Partial<FormData> | null | undefined)?.getAll === 'function';
  return hasEntries ? readEntries(input as FormData, limits) : readObject(input, limits);
}

/** The same text, as the engine keeps a property's name, which it compares and looks up by identity. */
const asKey = (text: string): string => Object.keys({ [text]: 0 })[0]!;

/** Costs once what it saves at every post. */
function internNames({ order }: Plan): void {
  for (const spec of order) {
    const { named } = spec.scope;
    spec.path = asKey(spec.path);
    if (named.get(spec.path) === spec && named.delete(spec.path)) named.set(spec.path, spec);
  }
}
