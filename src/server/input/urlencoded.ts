import type { Limits } from '../../core/values/limits.js';
import { readEntries, type Post } from './entries.js';
import { LONGEST_ESCAPE } from './meters.js';
import { enforce, unreadable } from './refusal.js';
import { readText } from './text.js';

/** JSON, XML and comments would each be read as one unknown key, and pass as an empty post. */
const OTHER_SYNTAX = /^\s*(?:\/[/*]|[#[])|^[^=&]*[{"<]|^\s*[^=&\s][^=&\n]*\n/;

function firstNotUtf8(query: string): string | undefined {
  for (const [escapes] of query.matchAll(/(?:%[89a-f][\da-f])+/gi)) {
    try {
      decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  }
  return undefined;
}

/** In some encodings the second byte of a character is ASCII, and so not escaped. */
function unescapeAs(charset: string, text: string): string {
  return text.replaceAll('+', ' ').replace(/[\0-\x7f]+/g, (ascii) => {
    const bytes = ascii.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return readText(
      Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
      charset,
      false,
    );
  });
}

/** `charset` is what the request or the markup declares. It serves for escapes that are not UTF-8. */
export function readQuery(given: string, limits: Limits, charset?: string): Post {
  enforce({ keys: 0, files: 0, text: (given.length - 2 * limits.keys) / LONGEST_ESCAPE }, limits);
  // A file or a shell adds the line break.
  const query = given.endsWith('\n') ? given.replace(/\r?\n$/, '') : given;
  if (OTHER_SYNTAX.test(query.slice(0, 1000)))
    throw unreadable(`expected key=value pairs, but it starts with "${query.trim().slice(0, 12).split('\n')[0]}"`);
  // URLSearchParams would put U+FFFD in place of what it cannot decode.
  const garbled = firstNotUtf8(query);
  if (!garbled) return readEntries(new URLSearchParams(query), limits);
  if (!charset || /^utf/i.test(charset)) throw unreadable(`"${garbled.slice(0, 12)}" is not UTF-8`);

  const pairs = query.replace(/^\?/, '').split('&').filter(Boolean);
  enforce({ keys: pairs.length, files: 0, text: 0 }, limits);
  const readPair = (pair: string): [string, string] => {
    const [key = '', ...value] = pair.split('=');
    return [unescapeAs(charset, key), unescapeAs(charset, value.join('='))];
  };
  return readEntries(pairs.map(readPair), limits);
}
