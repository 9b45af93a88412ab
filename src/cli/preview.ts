import { createHandler } from '../render/serve-form.js';
import { MarkupError, type LoadOptions } from '../server/index.js';
import { resultPage } from './pages.js';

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
