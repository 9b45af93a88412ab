import type { Values } from '../core/values/values.js';
import { Refusal } from '../server/input/refusal.js';
import { readRequest } from '../server/input/request.js';
import { pickForm, readMarkup, readPage, type Markup } from '../server/markup/page.js';
import { legacyCharsetOf } from '../server/markup/plain-inputs.js';
import { readLimits, type LoadOptions } from '../server/options.js';
import type { Nested, Result, TypedResult } from '../server/result.js';
import type { Posting } from './draw/drawing.js';
import { drawForm, withinLimit, type StyleOptions } from './draw/form.js';
import { answerPost, answerRefusal, textReply, type Exchange, type Submitted } from './http/answer-post.js';
import { cookieFor, isCrossSite, preflightReply, readableBy } from './http/cross-site.js';
import { sourceCache } from './page/form-source.js';
import { openingState } from './render-form.js';

type Params = Record<string, unknown>;
type Given<T> = T | ((request: Request) => T | PromiseLike<T>);

export interface ServeOptions<V = Values, N = Nested>
  extends Omit<LoadOptions, 'params' | 'page'>, Pick<StyleOptions, 'styles'> {
  /** Trusted data. The page holds it too, for the script. */
  params?: Given<Params>;
  /** For the `<style>`. */
  nonce?: Given<string>;
  /** The other origins that may post, as in `https://example.org`. */
  origins?: readonly string[];
  /** Given each valid post, once, with its body unread. It may give a reply, errors to show, or nothing for `hf-done`. */
  onSubmit?(result: TypedResult<V, N> & { valid: true }, request: Request): Submitted | PromiseLike<Submitted>;
}

/** An address that would make the page too long fills in nothing. */
function answerVisit({ source, request, options, draw }: Exchange): Response {
  const { search, searchParams } = new URL(request.url);
  try {
    if (search && source.plan.root.setting('prefill'))
      return draw(withinLimit(openingState(source, options, searchParams)), 200);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return draw(openingState(source, options), 200);
}

export function createHandler(
  page: Markup,
  given: ServeOptions,
  posting: Posting,
): (request: Request) => Promise<Response> {
  const { params, nonce, origins = [], styles, onSubmit, ...rest } = given;
  const text = readMarkup(page);
  const sourceOf = sourceCache();
  const loadOptions: LoadOptions = {
    ...rest,
    page: undefined,
  };
  // So that a mistake shows as the server starts. A function's params are only known at a request.
  if (typeof params === 'function') pickForm(readPage(text), rest.name);
  else sourceOf(text, { ...loadOptions, params });

  async function answer(request: Request, isFromListed: boolean): Promise<Response> {
    if (isFromListed && request.method === 'OPTIONS') return preflightReply(request);
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (!isRead && request.method !== 'POST')
      return textReply('Use GET or POST.', 405, 'text/plain', { allow: 'GET, HEAD, POST' });
    if (!isRead && !isFromListed && isCrossSite(request))
      return textReply('This form takes no post from another site.', 403, 'text/plain');

    const unread = request.bodyUsed ? request : request.clone();
    const options = {
      params: (typeof params === 'function' ? await params(unread) : params) ?? {},
      today: rest.today,
      limits: rest.limits,
    };
    const style = { styles, lang: rest.lang, nonce: typeof nonce === 'function' ? await nonce(unread) : nonce };
    const source = sourceOf(text, { ...loadOptions, params: options.params });
    const exchange: Exchange = {
      source,
      request,
      options,
      isFromListed,
      draw: (state, status, headers) =>
        textReply(drawForm({ ...state, source, params: options.params }, style, posting), status, 'text/html', {
          ...cookieFor(request),
          ...headers,
        }),
      submit: async (result) => onSubmit?.(result as Result & { valid: true }, unread),
    };
    if (isRead) return answerVisit(exchange);
    try {
      return await answerPost(
        exchange,
        await readRequest(request, readLimits(rest.limits), legacyCharsetOf(source.element)),
      );
    } catch (error) {
      if (error instanceof Refusal) return answerRefusal(exchange, error);
      throw error;
    }
  }

  return async (request) => {
    const origin = request.headers.get('origin');
    return origin && origins.includes(origin)
      ? readableBy(origin, await answer(request, true))
      : answer(request, false);
  };
}

/** A Fetch handler that draws the form, turns its pages where there is no script, and takes its posts. */
export function serveForm<V = Values, N = Nested>(
  page: Markup,
  options: ServeOptions<V, N> = {},
): (request: Request) => Promise<Response> {
  return createHandler(page, options as unknown as ServeOptions, {});
}
