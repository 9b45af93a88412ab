import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { MarkupError, type LoadOptions } from '../server/index.js';
import { readMarkup } from '../server/markup/page.js';
import { bodyStream } from './body-stream.js';
import { readBytes } from './files.js';
import { listPage, messagePage, resultPage } from './pages.js';
import { lacksTakeover, previewOf, TURN } from './preview.js';
import { receive } from './receive.js';
import { resultJson } from './result-json.js';
import { isHtml, Site } from './site.js';
import { CommandError } from './usage.js';

const HOST = '127.0.0.1';
const USUAL_PORT = 8000;
const HTML = 'text/html; charset=utf-8';
const PAGE_START = '<!doctype html><meta name="viewport" content="width=device-width, initial-scale=1">';
const SCRIPT = '\n<script src="/hungryform.min.js"></script><script src="/hungryform-extras.min.js"></script>';
const JSON_TYPE = 'application/json';
const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': JSON_TYPE,
  '.map': JSON_TYPE,
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.ico': 'image/x-icon',
  '.pdf': 'application/pdf',
  '.woff2': 'font/woff2',
};

type Reply = [status: number, type: string, body: string | Uint8Array];

function toRequest(incoming: IncomingMessage, url: URL): Request {
  const { method = 'GET' } = incoming;
  const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
  const chunks = incoming[Symbol.asyncIterator]() as AsyncIterator<Uint8Array, undefined>;
  const init = { method, headers, ...(method === 'POST' && { body: bodyStream(chunks), duplex: 'half' }) };
  return new Request(url, init);
}

async function fileReply(site: Site, file: string, request: Request, options: LoadOptions): Promise<Reply> {
  const bytes = await readBytes(file);
  if (!isHtml(file)) return [200, TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream', bytes];
  const markup = readMarkup(bytes);
  // A snippet meant for a CMS has neither a doctype nor a script tag of its own.
  const needsScript = /<hf-form/i.test(markup) && !/<script/i.test(markup);
  const page = (/^\s*<!doctype/i.test(markup) ? '' : PAGE_START) + markup + (needsScript ? SCRIPT : '');
  // A page's own script may be asking for the markup, to show it.
  if (request.headers.get('sec-fetch-dest') === 'empty' || (await lacksTakeover(page, request.url, site)))
    return [200, HTML, page];
  const drawn = await previewOf(page, new URL(request.url).pathname.replace(/^\/+/, '/'), options)?.(request);
  return drawn ? [drawn.status, drawn.headers.get('content-type') ?? HTML, await drawn.text()] : [200, HTML, page];
}

async function replyTo(incoming: IncomingMessage, site: Site, options: LoadOptions): Promise<Reply> {
  const { method, headers, url: path = '' } = incoming;
  // Another site could point its own name at loopback, and then read the folder.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? ''))
    return [403, HTML, messagePage('Forbidden', `Use ${HOST} or localhost.`)];
  if (!path.startsWith('/') || !['GET', 'HEAD', 'POST'].includes(method ?? ''))
    return [405, HTML, messagePage('Not allowed', 'Use GET or POST.')];
  const url = new URL(`http://${headers.host}${path}`);

  const file = (method !== 'POST' || url.search === TURN) && (await site.find(url.pathname));
  if (file) return fileReply(site, file, toRequest(incoming, url), options);
  if (method !== 'POST' && url.pathname === '/') return [200, HTML, listPage(await site.pages())];
  if (url.pathname === '/favicon.ico') return [204, HTML, ''];

  const received = (method === 'POST' || url.search) && (await receive(site, toRequest(incoming, url), options));
  if (!received)
    return [404, HTML, messagePage('Not found', `There is no file at ${url.pathname}, and no form posts there.`)];
  const { result, formPath } = received;
  const status = result.valid ? 200 : 422;
  return headers.accept?.includes(JSON_TYPE)
    ? [status, JSON_TYPE, resultJson(result)]
    : [status, HTML, resultPage(result, formPath)];
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
  } catch (error) {
    if (port !== undefined) throw new CommandError(`cannot listen on port ${port}: ${(error as Error).message}`);
    await listen(server, 0);
  }
}

export async function serve([path, ...extra]: string[], options: LoadOptions, port?: string): Promise<undefined> {
  if (!path || extra.length > 0) throw new CommandError('serve needs one file or folder');
  if (port !== undefined && !/^\d+$/.test(port)) throw new CommandError(`--port must be a number, not "${port}"`);
  const site = await Site.open(path);
  const server = createServer((incoming, response) => {
    void replyTo(incoming, site, options)
      .catch((error: unknown): Reply => {
        if (!(error instanceof MarkupError)) console.error(error);
        return [
          500,
          HTML,
          messagePage(
            error instanceof MarkupError ? 'The markup has mistakes' : 'Something went wrong',
            (error as Error).message,
          ),
        ];
      })
      .then(([status, type, body]) => {
        const headers = {
          'content-type': type,
          'cache-control': incoming.method === 'POST' ? 'no-store' : 'no-cache',
          'x-content-type-options': 'nosniff',
          server: 'hungryform',
        };
        // What is left of a body that was refused is not worth reading.
        response
          .writeHead(status, {
            ...headers,
            ...(incoming.method === 'POST' && !incoming.complete && { connection: 'close' }),
          })
          .end(body);
      });
  });
  await listen(server, port === undefined ? undefined : Number(port));
  console.log(`Serving ${path} at http://${HOST}:${(server.address() as AddressInfo).port}/`);
  return undefined;
}
