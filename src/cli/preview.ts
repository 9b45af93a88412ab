import { readFile } from 'node:fs/promises';
import { createHandler } from '../render/serve-form.js';
import { parseUrl } from '../server/address.js';
import { MarkupError, type LoadOptions } from '../server/index.js';
import { featuresIn } from '../server/script/join.js';
import { resultPage } from './pages.js';
import type { Site } from './site.js';

/** Marks the posts that turn pages with no script, which go to the page itself whatever the form's `action`. */
export const TURN = '?hungryform-turn';

/** None for a page that cannot be drawn: one with several forms or none, or with mistakes, which the browser then reports. */
export function previewOf(
  markup: string,
  path: string,
  options: LoadOptions,
): ((request: Request) => Promise<Response>) | undefined {
  const headers = { 'content-type': 'text/html; charset=utf-8' };
  try {
    return createHandler(
      markup,
      { ...options, onSubmit: (result) => new Response(resultPage(result, path), { headers }) },
      { address: path + TURN },
    );
  } catch (error) {
    if (error instanceof MarkupError) return undefined;
    throw error;
  }
}

/** Whether the page has a script from `hungryform build` that could not take over a drawing. */
export async function lacksTakeover(markup: string, address: string, site: Site): Promise<boolean> {
  const scripts = [markup];
  for (const [, source = ''] of markup.matchAll(/<script[^>]*\ssrc\s*=\s*["']?([^"'\s>]+)/gi)) {
    const file = await site.find(parseUrl(source, address)?.pathname ?? '');
    if (file) scripts.push(await readFile(file, 'utf8'));
  }
  return scripts.some((script) => featuresIn(script)?.includes('takeover') === false);
}
