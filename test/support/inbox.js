import { buffer } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';

/**
 * Test server routes. A request to /inbox/ID is recorded and answered as its query says (`status`, `json`, `html`, `type`,
 * `redirect`, `delay`). With `raw`, its body is recorded unparsed.
 * /received/ID gives what was recorded.
 */
export function inbox() {
  const received = new Map();
  return async (context, next) => {
    const [, route, id] = context.path.split('/');
    if (route === 'received') context.body = received.get(id) ?? [];
    if (route !== 'inbox') return route === 'received' ? undefined : next();

    const type = context.get('content-type');
    const body = await buffer(context.req);
    const isRaw = 'raw' in context.query;
    const data =
      body.length > 0 && !isRaw
        ? await new Response(body, { headers: { 'content-type': type } }).formData()
        : new URLSearchParams(context.querystring);
    const entries = await Promise.all(
      [...data].map(async ([key, value]) => [
        key,
        typeof value === 'string' ? value : { name: value.name, text: await value.text() },
      ]),
    );
    const request = {
      method: context.method,
      type: type.split(';')[0],
      ...(isRaw ? { body: String(body) } : { entries }),
    };
    received.set(id, [...(received.get(id) ?? []), request]);

    const { status = 200, json, html = '<p>Received</p>', delay = 0 } = context.query;
    await pause(Number(delay));
    if (context.query.redirect) return context.redirect(context.query.redirect);
    context.status = Number(status);
    context.type = context.query.type ?? (json ? 'json' : 'html');
    context.body = json ?? html;
  };
}
