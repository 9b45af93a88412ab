import { parseUrl } from '../core/values/addresses.js';

/** Whether a browser says that another site made this request. A program that says nothing carries nobody's cookies. */
export function isCrossSite({ headers, url }: Request, allowed: readonly string[]): boolean {
  const [origin, site] = [headers.get('origin'), headers.get('sec-fetch-site')];
  if (origin && allowed.includes(origin)) return false;
  if (site) return site !== 'same-origin' && site !== 'none';
  // Behind a proxy the scheme may differ.
  return origin !== null && parseUrl(origin)?.host !== (headers.get('host') ?? new URL(url).host);
}
