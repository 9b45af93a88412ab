import { parseUrl } from '../../core/values/addresses.js';

/** The address, unless it is one that could run script. */
export function webAddress(address: string): URL | undefined {
  const url = parseUrl(address, document.baseURI);
  // A page opened from disk has no http address for a relative action to start from.
  return url && (/^https?:$/.test(url.protocol) || !parseUrl(address)) ? url : undefined;
}
