import { parseJson } from '../../../core/values/text.js';
import { MULTIPART, TIME_LIMIT } from '../../../elements/controller/native/submission.js';
import type { Submission } from '../../../elements/controller/signals.js';

/** An upload gets a second more for each 20 kB. */
const SLOWEST_BYTES_PER_MS = 20;

export interface Reply {
  response?: Response;
  error?: unknown;
  /** Undefined unless the body is JSON. */
  json?: unknown;
  /** The person has been signed out. */
  needsSignIn?: boolean;
}

/** As a browser encodes a form. */
function encode(data: FormData, enctype: string): FormData | URLSearchParams | string {
  if (enctype === MULTIPART) return data;
  const pairs = [...data].map(([key, value]) => [
    key,
    typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value.name,
  ]);
  return enctype === 'text/plain' ? pairs.map((pair) => `${pair.join('=')}\r\n`).join('') : new URLSearchParams(pairs);
}

// Not parsed as HTML, which a policy that requires Trusted Types would refuse.
const asksForPassword = (html: string): boolean | undefined =>
  html
    .match(/<(input|hf-text-field)\b("[^"]*"|'[^']*'|[^<>"']){0,999}/gi)
    // A framework's `:type` may hold an expression.
    ?.some((tag) => /[\s:]type\s*=\s*("[^"]*|')?password|current-password/i.test(tag));

/** Sends the body that a native submission would. Never rejects. */
export async function sendByFetch(
  url: URL,
  { method, enctype }: Submission,
  data: FormData,
  connection: AbortSignal,
  upload: (init: RequestInit) => Promise<Response> | undefined,
): Promise<Reply> {
  const aborter = new AbortController();
  const bytes = [...data.values()].reduce((total, value) => total + (typeof value === 'string' ? 0 : value.size), 0);
  const timer = setTimeout(
    () => aborter.abort(new DOMException('The server did not answer in time', 'TimeoutError')),
    TIME_LIMIT + bytes / SLOWEST_BYTES_PER_MS,
  );
  // The request itself goes on without its form: the person has asked for it.
  const stopTimer = (): void => clearTimeout(timer);
  connection.addEventListener('abort', stopTimer);

  const inAddress = method === 'GET';
  if (inAddress) url.search = (encode(data, '') as URLSearchParams).toString();
  try {
    const init: RequestInit = {
      method: /^(GET|PUT|PATCH|DELETE)$/.test(method) ? method : 'POST',
      body: inAddress ? null : encode(data, enctype),
      headers: { Accept: 'application/json' },
      signal: aborter.signal,
    };
    const response = await ((bytes > 0 && upload(init)) || fetch(url, init));
    // Read from a copy, so that listeners can read the body too. PHP calls JSON text/html unless it is told otherwise.
    const isText = /json|text|html|^$/i.test(response.headers.get('content-type') ?? '');
    const text = isText ? await response.clone().text() : '';
    const json = parseJson(text);
    const ledToSignIn = response.redirected && json === undefined && asksForPassword(text);
    return { response, json, needsSignIn: ledToSignIn || response.status === 401 };
  } catch (error) {
    return { error };
  } finally {
    stopTimer();
    connection.removeEventListener('abort', stopTimer);
  }
}
