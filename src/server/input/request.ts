import type { Limits } from '../../core/values/limits.js';
import { isHeldExactly } from '../../core/values/values.js';
import type { Post } from './entries.js';
import { multipartMeter, plainMeter, urlEncodedMeter, type Meter } from './meters.js';
import { readMultipart } from './multipart.js';
import { readObject } from './object.js';
import { enforce, Refusal, unreadable } from './refusal.js';
import { parameterOf, readText } from './text.js';
import { readQuery } from './urlencoded.js';

/** Asks for the shape, since frameworks bring their own classes. */
export function isRequest(input: unknown): input is Request {
  return typeof (input as Partial<Request> | null | undefined)?.headers?.get === 'function';
}

const NO_BYTES = new Uint8Array();

/** The first `length` of `bytes` are in use. It grows by doubling, but most bodies come in one chunk. */
function appended(bytes: Uint8Array, length: number, chunk: Uint8Array): Uint8Array {
  const target = length + chunk.length > bytes.length ? new Uint8Array(2 * length + chunk.length) : bytes;
  if (target !== bytes) target.set(bytes.subarray(0, length));
  target.set(chunk, length);
  return target;
}

/** Reads until the body ends, passes a limit, or the request is aborted. */
async function readBytes({ body, signal }: Request, meter: Meter, limits: Limits): Promise<Uint8Array<ArrayBuffer>> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  const stop = (): void => void reader.cancel().catch(() => undefined);
  let bytes: Uint8Array = NO_BYTES;
  let length = 0;
  // A body of fewer bytes than this can pass no limit, and most bodies are spared the meter.
  const harmless = Math.min(limits.keys, limits.text, limits.files);
  let metered = 0;
  signal.addEventListener('abort', stop);
  try {
    while (!signal.aborted) {
      const { done, value } = await reader.read();
      if (done) break;
      bytes = appended(bytes, length, value);
      length += value.length;
      if (length < harmless) continue;
      enforce(meter(bytes.subarray(metered, length)), limits);
      metered = length;
    }
    signal.throwIfAborted();
    return bytes.subarray(0, length) as Uint8Array<ArrayBuffer>;
  } catch (error) {
    stop();
    throw error instanceof Refusal ? error : unreadable(`the body broke off (${String(error)})`);
  } finally {
    signal.removeEventListener('abort', stop);
  }
}

/** Some languages print every float with 17 digits, so that 0.1 is 0.10000000000000001. */
const isPrintedFloat = (token: string): boolean => token.includes('.') && Number(token).toPrecision(17) === token;

/** A number that would lose digits becomes text, which a number field refuses and a text field keeps. */
function quoteLongNumbers(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gis, (token) =>
    token.startsWith('"') || isHeldExactly(token) || isPrintedFloat(token) ? token : `"${token}"`,
  );
}

function parseJson(text: string): unknown {
  try {
    const parsed: unknown = JSON.parse(text);
    return /[\d.]{16}|\de/i.test(text) ? JSON.parse(quoteLongNumbers(text)) : parsed;
  } catch (error) {
    throw unreadable(`not valid JSON (${(error as Error).message})`);
  }
}

/** `formCharset` is the legacy encoding that the markup asks for, if any. */
export async function readRequest(request: Request, limits: Limits, formCharset?: string): Promise<Post> {
  if (/^(GET|HEAD)$/.test(request.method)) return readQuery(new URL(request.url).search, limits, formCharset);
  if (request.bodyUsed || request.body?.locked) throw unreadable('the body has already been read');
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';')[0]!.trim().toLowerCase();
  const charset = parameterOf(contentType, 'charset');

  if (type === 'application/x-www-form-urlencoded') {
    const query = readText(await readBytes(request, urlEncodedMeter(), limits), charset);
    return readQuery(query, limits, charset ?? formCharset);
  }
  if (/^application\/(.+\+)?json$/.test(type))
    return readObject(parseJson(readText(await readBytes(request, plainMeter(), limits), charset)), limits);
  if (type !== 'multipart/form-data')
    throw unreadable(`the content type is ${type ? `"${type}"` : 'missing'}, not urlencoded, multipart or JSON`);

  const boundary = parameterOf(contentType, 'boundary');
  if (!boundary) throw unreadable('the multipart content type names no boundary');
  const bytes = await readBytes(request, multipartMeter(boundary), limits);
  return readMultipart(bytes, contentType, limits, charset ?? formCharset);
}
