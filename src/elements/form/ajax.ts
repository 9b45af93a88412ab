import { isRecord } from '../../core/values.js';

export const TIME_LIMIT = 30_000;
/** An upload gets a second more for each 20 kB. */
const SLOWEST_BYTES_PER_MS = 20;

export interface Reply {
  response?: Response;
  error?: unknown;
  /** A server's messages by full name. */
  errors?: Record<string, unknown>;
}

export const hasFiles = (data: FormData): boolean =>
  [...data.values()].some((value) => typeof value !== 'string' && value.name !== '');

/** As a browser encodes a form with no files. */
function urlEncoded(data: FormData): URLSearchParams {
  return new URLSearchParams(
    [...data].map(([key, value]) => [key, typeof value === 'string' ? value.replace(/\r?\n/g, '\r\n') : value.name]),
  );
}

/** Sends the body that a native submission would. Never rejects. */
export async function sendByFetch(url: URL, method: string, data: FormData, connection: AbortSignal): Promise<Reply> {
  const aborter = new AbortController();
  const bytes = [...data.values()].reduce((total, value) => total + (typeof value === 'string' ? 0 : value.size), 0);
  const timer = setTimeout(
    () => aborter.abort(new DOMException('The server did not answer in time', 'TimeoutError')),
    TIME_LIMIT + bytes / SLOWEST_BYTES_PER_MS,
  );
  // The request itself goes on without its form: the person has asked for it.
  const stopTimer = (): void => clearTimeout(timer);
  connection.addEventListener('abort', stopTimer);

  const body = hasFiles(data) ? data : urlEncoded(data);
  const inAddress = method === 'GET' && body instanceof URLSearchParams;
  if (inAddress) url.search = body.toString();
  try {
    const response = await fetch(url, {
      method: inAddress || method !== 'GET' ? method : 'POST',
      body: inAddress ? null : body,
      headers: { Accept: 'application/json' },
      signal: aborter.signal,
    });
    // Read from a copy, so that listeners can read the body too.
    const isJson = response.headers.get('content-type')?.includes('json');
    const json: unknown =
      isJson &&
      (await response
        .clone()
        .json()
        .catch(() => undefined));
    const errors =
      isRecord(json) && isRecord(json.errors) && Object.keys(json.errors).length > 0 ? json.errors : undefined;
    return { response, errors };
  } catch (error) {
    return { error };
  } finally {
    stopTimer();
    connection.removeEventListener('abort', stopTimer);
  }
}
