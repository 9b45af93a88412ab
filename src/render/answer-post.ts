import { isSecret } from '../core/fields/secrets.js';
import { readText } from '../core/markup/attributes.js';
import { translate } from '../core/messages/translate.js';
import { stepsOf } from '../core/pages/order.js';
import { readErrors } from '../core/post/server-errors.js';
import { describeIssue } from '../core/state/check.js';
import { visibleIn } from '../core/state/collect.js';
import type { FormNode } from '../core/state/form-node.js';
import { removedKey } from '../core/state/starting-rows.js';
import { parseUrl } from '../core/values/addresses.js';
import type { Post } from '../server/input/entries.js';
import type { Refusal } from '../server/input/refusal.js';
import type { ValidateOptions } from '../server/options.js';
import type { Result } from '../server/result.js';
import { answersIn, KEYS, readCarried } from './carried.js';
import { openingScene } from './render-form.js';
import type { Scene } from './scene.js';
import { dropSecrets, lostPlainFiles, maskSecrets } from './secrets.js';
import type { Source } from './source.js';
import { turn, withErrors, type Turn } from './turn.js';

export type Submitted = Response | { errors?: unknown } | void;

/** What one request is answered from. */
export interface Exchange {
  source: Source;
  request: Request;
  options: ValidateOptions & { params: Record<string, unknown> };
  draw(scene: Omit<Scene, 'source' | 'params'>, status: number): Response;
  submit(result: Result): Promise<Submitted>;
}

const NOT_CACHED = { 'cache-control': 'no-store' };

export const textReply = (body: string, status: number, type: string, more?: object): Response =>
  new Response(body, { status, headers: { 'content-type': `${type}; charset=utf-8`, ...NOT_CACHED, ...more } });

const replyJson = (data: object, status: number): Response =>
  textReply(JSON.stringify(data), status, 'application/json');

/** A browser that is to show the reply asks for HTML. The script's `ajax`, and other programs, do not. */
const wantsPage = ({ headers }: Request): boolean => headers.get('accept')?.includes('text/html') ?? false;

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
  const asked = { ...options };
  const result = await source.form.validate(post, asked);
  const judged = judgedWith.get(asked)!;
  const scene = { source, params: options.params, root: judged, page: undefined };
  const { answers, removed } = answersIn(scene);
  const secrets = visibleIn(judged).filter(({ spec }) => spec.hasValue && isSecret(spec));
  const carried = Object.fromEntries<unknown>([
    ...Object.entries(answers),
    ...Object.entries(removed).map(([name, numbers]): [string, unknown] => [removedKey({ fullName: name }), numbers]),
    ...secrets.map(({ fullName, own: value }): [string, unknown] => [fullName, value]),
  ]);
  const resolver = readCarried(source, carried, options);
  return { resolver, result, scene: { page: stepsOf(resolver.root).at(-1) } };
}

export async function answerPost(exchange: Exchange, post: Post): Promise<Response> {
  const { source, request, options, draw } = exchange;
  const isTurn = KEYS.page in post;
  const { resolver, result, scene } = await (isTurn ? turn(source, post, options) : takeWholePost(exchange, post));
  const { root } = resolver;
  const outcome = result && (await conclude(exchange, result, root));
  if (isResponse(outcome)) return outcome;
  const [status, errors] = outcome ?? [scene.errors ? 422 : 200];
  if (!isTurn && !wantsPage(request)) return replyJson(errors ? { errors } : { ok: true }, status);

  const isSent = outcome !== undefined && status === 200;
  const address = isSent && parseUrl(readText(root.spec.setting('redirect')) || 'about:', request.url);
  if (address && /^https?:$/.test(address.protocol))
    return new Response(null, { status: 303, headers: { location: address.href, ...NOT_CACHED } });
  const shown = errors ? withErrors(errors, root, scene.page) : scene;
  const told = isSent ? [] : [...maskSecrets(shown.errors ?? [], root), ...lostPlainFiles(source, post)];
  const lost = dropSecrets(root, post);
  return draw({ ...shown, errors: told, root, post, isSent, lost: isSent ? undefined : lost }, status);
}

/** A body that cannot be read has no answers to draw again. */
export function answerRefusal({ source, request, options, draw }: Exchange, { issue }: Refusal): Response {
  const scene = openingScene(source, options);
  const text = describeIssue(issue, source.languageOf(source.plan.root), scene.root);
  return wantsPage(request)
    ? draw({ ...scene, errors: [{ key: '', text }] }, 422)
    : replyJson({ errors: { '': text } }, 422);
}

/** The filling-in that each check judged, by its options. The author's `after` may swap the result that holds it. */
export const judgedWith = new WeakMap<ValidateOptions, FormNode>();
