import { isSecret } from '../../core/fields/secrets.js';
import { readText } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import { stepsOf } from '../../core/pages/order.js';
import { readErrors } from '../../core/post/server-errors.js';
import { describeIssue } from '../../core/state/check.js';
import { visibleIn } from '../../core/state/collect.js';
import type { FormNode } from '../../core/state/form-node.js';
import { removedKey } from '../../core/state/starting-rows.js';
import type { Post } from '../../server/input/entries.js';
import { Refusal } from '../../server/input/refusal.js';
import type { ValidateOptions } from '../../server/options.js';
import type { Result } from '../../server/result.js';
import { withinLimit } from '../draw/form.js';
import { turn, withErrors, type Turn } from '../no-script/buttons.js';
import { answersIn, KEYS, readHiddenInputs } from '../no-script/hidden-inputs.js';
import { dropSecrets, lostPlainFiles, maskSecrets } from '../no-script/secrets.js';
import type { FormSource } from '../page/form-source.js';
import type { FormState } from '../page/form-state.js';
import { openingState } from '../render-form.js';
import { locationOf } from './redirect.js';

export type Submitted = Response | { errors?: unknown } | void;

/** What one request is answered from. */
export interface Exchange {
  source: FormSource;
  request: Request;
  options: ValidateOptions & { params: Record<string, unknown> };
  /** It comes from one of the other origins that may post. */
  isFromListed: boolean;
  draw(state: Omit<FormState, 'source' | 'params'>, status: number, headers?: object): Response;
  submit(result: Result): Promise<Submitted>;
}

const NOT_CACHED = { 'cache-control': 'no-store' };

export const textReply = (body: string, status: number, type: string, more?: object): Response =>
  new Response(body, { status, headers: { 'content-type': `${type}; charset=utf-8`, ...NOT_CACHED, ...more } });

const replyJson = (data: object, status: number): Response =>
  textReply(JSON.stringify(data), status, 'application/json');

/** A browser that is to show the reply asks for HTML. The script's `ajax`, and other programs, do not. */
const wantsPage = ({ headers }: Request): boolean => headers.get('accept')?.includes('text/html') ?? false;

/**
 * A browser can go back to the reply to a post only if it may keep that, so pages on the way through a form are
 * kept for the person's own history. Over plain HTTP only the second header tells that a browser is to show one.
 */
const forHistory = ({ headers }: Request): object =>
  headers.get('sec-fetch-mode') === 'navigate' || headers.has('upgrade-insecure-requests')
    ? { 'cache-control': 'private, no-cache' }
    : {};

/** Asks for the shape, since frameworks bring their own classes. */
const isResponse = (outcome: unknown): outcome is Response =>
  typeof (outcome as Response | undefined)?.arrayBuffer === 'function';

/** Hands a valid result to the author. Gives their reply, or else the status and errors to answer with. */
async function conclude(
  { source, submit }: Exchange,
  result: Result,
  root: FormNode,
): Promise<Response | [status: number, errors?: unknown]> {
  if (!result.valid) return [422, result.errors];
  try {
    const outcome = await submit(result);
    if (isResponse(outcome)) return outcome;
    const errors = outcome ? outcome.errors : undefined;
    return readErrors(errors, root).length > 0 ? [422, errors] : [200];
  } catch (error) {
    console.error(error);
    return [500, { '': translate('send-failed', source.languageOf(source.plan.root)) }];
  }
}

/** The script's post has the form's own spelling. This reads it as the check did, to draw its answers again. */
async function takeWholePost({ source, options }: Exchange, post: Post): Promise<Turn> {
  const { result, judged } = await source.check(post, options);
  if (judged instanceof Refusal) throw judged;
  const state = { source, params: options.params, root: judged, page: undefined };
  const { answers, removed } = answersIn(state);
  const secrets = visibleIn(judged).filter(({ spec }) => spec.hasValue && isSecret(spec));
  const carried = Object.fromEntries<unknown>([
    ...Object.entries(answers),
    ...Object.entries(removed).map(([name, numbers]): [string, unknown] => [removedKey({ fullName: name }), numbers]),
    ...secrets.map(({ fullName, own: value }): [string, unknown] => [fullName, value]),
  ]);
  const resolver = readHiddenInputs(source, carried, options);
  return { resolver, result, state: { page: stepsOf(resolver.root).at(-1) } };
}

export async function answerPost(exchange: Exchange, post: Post): Promise<Response> {
  const { source, request, options, draw } = exchange;
  const isTurn = KEYS.page in post;
  const { resolver, result, state } = await (isTurn ? turn(source, post, options) : takeWholePost(exchange, post));
  const { root } = resolver;
  const outcome = result && (await conclude(exchange, result, root));
  // A script of another origin could not read the page that a success leads on to, and would report a failure.
  const isLedOn = isResponse(outcome) && outcome.status === 303 && exchange.isFromListed && !wantsPage(request);
  if (isResponse(outcome)) return isLedOn ? replyJson({ ok: true }, 200) : outcome;
  const [status, errors] = outcome ?? [state.errors ? 422 : 200];
  if (!isTurn && !wantsPage(request)) return replyJson(errors ? { errors } : { ok: true }, status);

  const isSent = outcome !== undefined && status === 200;
  const location = isSent && locationOf(readText(root.spec.setting('redirect')), source.base);
  if (location) return new Response(null, { status: 303, headers: { location, ...NOT_CACHED } });
  const shown = errors ? withErrors(source, errors, root, state.page) : state;
  const told = isSent ? [] : [...maskSecrets(shown.errors ?? [], root), ...lostPlainFiles(source, post)];
  const lost = dropSecrets(root, post);
  try {
    const drawn = withinLimit({ ...shown, errors: told, root, post, isSent, lost: isSent ? undefined : lost });
    return draw(drawn, status, isSent ? {} : forHistory(request));
  } catch (error) {
    // The answers have been taken, so the thanks must show even where they cannot.
    if (error instanceof Refusal && isSent) return draw({ ...openingState(source, options), isSent }, status);
    throw error;
  }
}

/** A body that cannot be read has no answers to draw again. */
export function answerRefusal({ source, request, options, draw }: Exchange, { issue }: Refusal): Response {
  const state = openingState(source, options);
  const lang = source.languageOf(source.plan.root);
  const text = describeIssue(issue, lang, state.root);
  return wantsPage(request)
    ? draw({ ...state, errors: [text, translate('go-back', lang)].map((line) => ({ key: '', text: line })) }, 422)
    : replyJson({ errors: { '': text } }, 422);
}
