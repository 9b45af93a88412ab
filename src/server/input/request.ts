import type { Limits } from '../../core/limits.js';
import { decode, EncodingError } from '../decode.js';
import { readEntries, readQuery, type Post } from './entries.js';
import { multipartMeter, plainMeter, urlEncodedMeter, type Meter } from './meters.js';
import { readObject } from './object.js';
import { enforce, Refusal, unreadable } from './refusal.js';

/** Asks for the shape, since frameworks bring their own classes. */
export function isRequest(input: unknown): input is Request {
  return typeof (input as Partial<Request> | null | undefined)?.headers?.get === 'function';
}

/** Reads until the body ends, passes a limit, or the request is aborted. */
async function readBytes({ body, signal }: Request, meter: Meter, limits: Limits): Promise<Uint8Array<ArrayBuffer>> {
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  const stop = (): void => void reader.cancel().catch(() => undefined);
  let bytes = new Uint8Array(4096);
  let length = 0;
  signal.addEventListener('abort', stop);
  try {
    while (!signal.aborted) {
      const { done, value } = await reader.read();
      if (done) break;
      enforce(meter(value), limits);
      if (length + value.length > bytes.length) {
        const larger = new Uint8Array(2 * (length + value.length));
        larger.set(bytes);
        bytes = larger;
      }
      bytes.set(value, length);
      length += value.length;
    }
    signal.throwIfAborted();
    return bytes.subarray(0, length);
  } catch (error) {
    stop();
    throw error instanceof Refusal ? error : unreadable(`the body broke off (${String(error)})`);
  } finally {
    signal.removeEventListener('abort', stop);
  }
}

function readText(bytes: Uint8Array, charset: string | undefined): string {
  try {
    return decode(bytes, charset);
  } catch (error) {
    throw error instanceof EncodingError ? unreadable(error.message) : error;
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw unreadable(`not valid JSON (${(error as Error).message})`);
  }
}

export async function readRequest(request: Request, limits: Limits): Promise<Post> {
  if (/^(GET|HEAD)$/.test(request.method)) return readQuery(new URL(request.url).search, limits);
  if (request.bodyUsed || request.body?.locked) throw unreadable('the body has already been read');
  const contentType = request.headers.get('content-type') ?? '';
  const type = contentType.split(';')[0]!.trim().toLowerCase();
  const parameter = (name: string): string | undefined =>
    new RegExp(`;\\s*${name}="?([^";]+)`, 'i').exec(contentType)?.[1]?.trim();

  if (type === 'application/x-www-form-urlencoded') {
    return readQuery(readText(await readBytes(request, urlEncodedMeter(), limits), parameter('charset')), limits);
  }
  if (/^application\/(.+\+)?json$/.test(type)) {
    return readObject(
      parseJson(readText(await readBytes(request, plainMeter(), limits), parameter('charset'))),
      limits,
    );
  }
  if (type !== 'multipart/form-data')
    throw unreadable(`the content type is ${type ? `"${type}"` : 'missing'}, not urlencoded, multipart or JSON`);

  const boundary = parameter('boundary');
  if (!boundary) throw unreadable('the multipart content type names no boundary');
  const bytes = await readBytes(request, multipartMeter(boundary), limits);
  const data = await new Response(bytes, { headers: { 'content-type': contentType } }).formData().catch(() => {
    throw unreadable('not valid multipart');
  });
  return readEntries(data, limits);
}
