import { parseUrl } from '../../core/values/addresses.js';

/**
 * Over plain HTTP a browser sends no `Sec-Fetch-Site`, and under `Referrer-Policy: no-referrer` its `Origin` is "null".
 * Then only a cookie that never crosses sites can tell the form's own posts. It holds nothing about the person.
 */
const SAME_SITE = 'hf-same-site=1';

export const cookieFor = ({ headers }: Request): Record<string, string> =>
  headers.has('sec-fetch-site') ? {} : { 'set-cookie': `${SAME_SITE}; Path=/; HttpOnly; SameSite=Strict` };

/** The host that the browser asked for, which a proxy may pass on in a header of its own. */
function hostsOf({ headers, url }: Request): (string | undefined)[] {
  const forwarded = /\bhost="?([^";,\s]+)/i.exec(headers.get('forwarded') ?? '')?.[1];
  return [headers.get('host') ?? new URL(url).host, headers.get('x-forwarded-host')?.split(',')[0]!.trim(), forwarded];
}

/** Whether a browser says that another site made this request. A program that says nothing carries nobody's cookies. */
export function isCrossSite(request: Request): boolean {
  const { headers } = request;
  const [origin, site] = [headers.get('origin'), headers.get('sec-fetch-site')];
  if (site) return site !== 'same-origin' && site !== 'none';
  if (origin === 'null') return !headers.get('cookie')?.split(/;\s*/).includes(SAME_SITE);
  // Behind a proxy the scheme may differ.
  return origin !== null && !hostsOf(request).includes(parseUrl(origin)?.host ?? '');
}

export const preflightReply = ({ headers }: Request): Response =>
  new Response(null, {
    status: 204,
    headers: {
      'access-control-allow-methods': 'POST',
      'access-control-allow-headers': headers.get('access-control-request-headers') ?? '',
    },
  });

/** Lets a page of that origin read the reply. It is a copy, since the headers of an author's own may be immutable. */
export function readableBy(origin: string, reply: Response): Response {
  const { body, status, statusText, headers } = reply;
  const copy = new Response(body, { status, statusText, headers });
  if (!headers.has('access-control-allow-origin')) copy.headers.set('access-control-allow-origin', origin);
  copy.headers.append('vary', 'Origin');
  return copy;
}
