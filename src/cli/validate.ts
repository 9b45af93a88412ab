import { createReadStream } from 'node:fs';
import type { LoadOptions } from '../server/index.js';
import { bodyStream } from './body-stream.js';
import { cannotRead, readBytes } from './files.js';
import { load } from './load.js';
import { resultJson } from './result-json.js';
import { CommandError } from './usage.js';

/** Enough to see past white space to how a post starts, and to hold a multipart boundary. */
const BYTES_TO_TELL_BY = 4096;

function contentTypeOf(start: Buffer): string {
  // Without a byte-order mark and the zeros of UTF-16, what is left starts as ASCII does.
  const text = start
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
  const boundary = /^--([\w'()+,./:=? -]{1,70})\r\n/.exec(text)?.[1];
  if (boundary) return `multipart/form-data; boundary="${boundary}"`;
  // What has no pair in it is not urlencoded either, and JSON's parser says best what is wrong with it.
  return /^\s*([{["#]|\/[/*]|[^=\s][^=]*$)/.test(text) ? 'application/json' : 'application/x-www-form-urlencoded';
}

/** As a request, so that it is read by the same code and to the same limits. */
async function openPost(path: string): Promise<Request> {
  if (path === '-' && process.stdin.isTTY) throw new CommandError('give the post as a file, or on standard input');
  const source = path === '-' ? process.stdin : createReadStream(path);
  const chunks = source[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  let start = Buffer.alloc(0);
  try {
    while (start.length < BYTES_TO_TELL_BY) {
      const { value } = await chunks.next();
      if (!value) break;
      start = Buffer.concat([start, value]);
    }
  } catch (error) {
    throw cannotRead(path, error);
  }
  const body = bodyStream(chunks, start);
  const init = { method: 'POST', body, duplex: 'half', headers: { 'content-type': contentTypeOf(start) } };
  return new Request('http://localhost/', init);
}

export async function validate([file, post = '-', ...extra]: string[], options: LoadOptions): Promise<number> {
  if (!file || extra.length > 0) throw new CommandError("validate needs the form's file, and at most one post");
  const form = load(file, await readBytes(file), options);
  const result = await form.validate(await openPost(post));
  console.log(resultJson(result));
  return result.valid ? 0 : 1;
}
