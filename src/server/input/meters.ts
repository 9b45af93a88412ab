import type { BodySize } from '../../core/post/body-limits.js';
import { asLatin1 } from '../decode.js';

/**
 * Follows a body as it arrives, and gives the least that it can turn out to hold.
 * That lets reading stop at a limit, and refuses nothing that a browser would let through.
 */
export type Meter = (chunk: Uint8Array) => BodySize;

/** A line break, which counts as one byte, is sent as `%0D%0A`. */
export const LONGEST_ESCAPE = 6;

export function plainMeter(): Meter {
  const size = { keys: 0, text: 0, files: 0 };
  return (chunk) => ({ ...size, text: (size.text += chunk.length) });
}

export function urlEncodedMeter(): Meter {
  let [bytes, decoded, keys, recent] = [0, 0, 0, ''];
  return (chunk) => {
    const text = asLatin1(chunk);
    const count = (pattern: RegExp, within = text): number => within.match(pattern)?.length ?? 0;
    const carriageReturns = count(/%0D/gi, recent + text);
    recent = (recent + text).slice(-2);
    bytes += chunk.length;
    keys += count(/&/g);
    decoded += chunk.length - 2 * count(/%/g) - count(/[&=]/g) - carriageReturns;
    // The first may be two ahead, between the halves of an escape. The second stops a body of nothing but "%".
    return { keys, files: 0, text: Math.max(decoded - 2, (bytes - 2 * keys - 2) / LONGEST_ESCAPE) };
  };
}

const LONGEST_HEADERS = 4096;

export function multipartMeter(boundary: string): Meter {
  const delimiter = `\r\n--${boundary}`;
  const size = { keys: -1, text: 0, files: 0 };
  let part: 'headers' | 'text' | 'files' = 'text';
  let pending = '\r\n';
  const take = (length: number): void => {
    const content = pending.slice(0, length);
    if (part === 'files') size.files += length;
    else size.text += content.replaceAll('\r\n', '\n').length;
    pending = pending.slice(length);
  };

  return (chunk) => {
    pending += asLatin1(chunk);
    for (;;) {
      const end = pending.indexOf(part === 'headers' ? '\r\n\r\n' : delimiter);
      if (part !== 'headers') {
        // What may be the start of a delimiter, or half of a line break, waits for the next chunk.
        const safe = Math.max(0, pending.length - delimiter.length);
        take(end >= 0 ? end : pending[safe - 1] === '\r' ? safe - 1 : safe);
        if (end < 0) return size;
        size.keys++;
        part = 'headers';
      } else if (end >= 0 && end <= LONGEST_HEADERS) {
        part = /;\s*filename/i.test(pending.slice(0, end)) ? 'files' : 'text';
        pending = pending.slice(end + 4);
      } else if (pending.length > LONGEST_HEADERS) {
        part = 'text';
        take(LONGEST_HEADERS);
      } else return size;
    }
  };
}
