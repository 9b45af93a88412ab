import { parseUrl } from '../../core/values/addresses.js';

/** The path of an address ends at its query or fragment. */
const withoutQuery = (address: string): string => address.replace(/[?#].*/s, '');

/** Joins two relative addresses as a browser would resolve one against the other. */
function joinRelative(base: string, address: string): string {
  if (address.startsWith('//')) return address;
  if (address.startsWith('/')) return (/^\/\/[^/?#]*/.exec(base)?.[0] ?? '') + address;
  const path = withoutQuery(base).replace(/^\/\/[^/]*$|(^|\/)\.\.?$/, '$&/');
  return (/^[?#]/.test(address) ? path : path.replace(/[^/]*$/, '')) + address;
}

/**
 * The `Location` for a form's `redirect`. It stays relative, since behind a proxy the request's own address is not
 * the one that the browser knows.
 */
export function locationOf(redirect: string, base = ''): string | undefined {
  const [address, from] = [redirect.trim(), base.trim()];
  if (!address) return undefined;
  const absolute = parseUrl(address) ?? parseUrl(address, from);
  if (absolute) return /^https?:$/.test(absolute.protocol) ? absolute.href : undefined;
  // A header holds only ASCII.
  return joinRelative(from, address).replace(/[^!-~]+/g, (text) =>
    encodeURIComponent(text.replace(/[\t\n\r]|\p{Cs}/gu, '')),
  );
}
