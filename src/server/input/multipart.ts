import type { Limits } from '../../core/values/limits.js';
import { asLatin1 } from '../decode.js';
import { readEntries, type Post } from './entries.js';
import { unreadable } from './refusal.js';
import { parameterOf, readText } from './text.js';

type Entry = [key: string, value: string | File];

const isGarbled = ([key, value]: Entry): boolean =>
  (key + (typeof value === 'string' ? value : value.name)).includes('\ufffd');

function* partsOf(bytes: Uint8Array, boundary: string): Iterable<[headers: Uint8Array, content: Uint8Array]> {
  const text = asLatin1(bytes);
  const delimiter = `\r\n--${boundary}`;
  for (let start = text.indexOf(`--${boundary}`), end; (end = text.indexOf(delimiter, start + 1)) >= 0; start = end) {
    const gap = text.indexOf('\r\n\r\n', start);
    yield [bytes.subarray(start, gap), bytes.subarray(gap + 4, end)];
  }
}

/** The platform's parser puts U+FFFD in place of what is not UTF-8, so such a part is read again from its bytes. */
function readAgain([key, value]: Entry, headers: Uint8Array, content: Uint8Array, fallback?: string): Entry {
  const declared = parameterOf(/^content-type:.*/im.exec(asLatin1(headers))?.[0] ?? '', 'charset');
  const read = (bytes: Uint8Array, charset = fallback): string => {
    try {
      return readText(bytes, 'utf-8', false);
    } catch {
      if (!charset || /^utf-?8/i.test(charset)) throw unreadable(`the part "${key.slice(0, 40)}" is not UTF-8`);
      return readText(bytes, charset, false);
    }
  };
  const disposition = read(headers);
  const quoted = (name: string): string | undefined =>
    new RegExp(`;\\s*${name}="([^"]*)`, 'i').exec(disposition)?.[1]?.replaceAll('%22', '"');
  return [
    quoted('name') ?? key,
    typeof value === 'string' ? read(content, declared) : new File([value], quoted('filename') ?? value.name, value),
  ];
}

export async function readMultipart(
  bytes: Uint8Array<ArrayBuffer>,
  contentType: string,
  limits: Limits,
  charset?: string,
): Promise<Post> {
  const data = await new Response(bytes, { headers: { 'content-type': contentType } }).formData().catch(() => {
    throw unreadable('not valid multipart');
  });
  const entries: Entry[] = [...data];
  if (!entries.some(isGarbled)) return readEntries(entries, limits);
  const parts = [...partsOf(bytes, parameterOf(contentType, 'boundary')!)];
  if (parts.length !== entries.length) throw unreadable('not valid multipart');
  const mended = entries.map((entry, i) => (isGarbled(entry) ? readAgain(entry, ...parts[i]!, charset) : entry));
  return readEntries(mended, limits);
}
