import { buffer } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';

/**
 * Test server routes. A request to /inbox/ID is recorded and answered as its query says (`status`, `json`, `html`, `delay`).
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
    const data =
      body.length > 0
        ? await new Response(body, { headers: { 'content-type': type } }).formData()
        : new URLSearchParams(context.querystring);
    const entries = await Promise.all(
      [...data].map(async ([key, value]) => [
        key,
        typeof value === 'string' ? value : { name: value.name, text: await value.text() },
      ]),
    );
    received.set(id, [...(received.get(id) ?? []), { method: context.method, type: type.split(';')[0], entries }]);

    const { status = 200, json, html = '<p>Received</p>', delay = 0 } = context.query;
    await pause(Number(delay));
    context.status = Number(status);
    context.type = json ? 'json' : 'html';
    context.body = json ?? html;
  };
}
