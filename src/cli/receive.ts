import { MarkupError, type LoadOptions, type Result } from '../server/index.js';
import { loadElement } from '../server/load-form.js';
import { attributeOf, type HtmlElement } from '../server/markup/html-tree.js';
import { readPage, type Page } from '../server/markup/page.js';
import { enclosingForm } from '../server/markup/plain-inputs.js';
import { parseUrl } from '../server/address.js';
import { readBytes } from './files.js';
import { isHtml, type Site } from './site.js';

function actionOf(form: HtmlElement): string {
  const enclosing = enclosingForm(form);
  return (enclosing && attributeOf(enclosing, 'action')) ?? attributeOf(form, 'action') ?? '';
}

async function pageAt(site: Site, pathname: string): Promise<Page | undefined> {
  const file = await site.find(pathname);
  try {
    return file && isHtml(file) ? readPage(await readBytes(file)) : undefined;
  } catch (error) {
    // It has no form.
    if (error instanceof MarkupError) return undefined;
    throw error;
  }
}

/** Checks a request against the form that posts to its address. The markup is read anew each time, so edits show at once. */
export async function receive(
  site: Site,
  request: Request,
  options: LoadOptions,
): Promise<{ result: Result; formPath: string } | undefined> {
  const url = new URL(request.url);
  const referrer = request.headers.get('referer') ?? '';
  const cameFrom = referrer.startsWith(`${url.origin}/`) ? [new URL(referrer).pathname] : [];

  for (const formPath of new Set([...cameFrom, url.pathname, ...(await site.pages())])) {
    const page = await pageAt(site, formPath);
    const base = url.origin + formPath;
    const postsHere = (form: HtmlElement): boolean =>
      formPath === url.pathname || parseUrl(actionOf(form), base)?.pathname === url.pathname;
    const forms = page?.forms.filter(postsHere) ?? [];
    if (!page || forms.length === 0) continue;
    // Where several forms post to one address, it is from the one that knows most of its keys.
    const requests = forms.map((_, index) => (index > 0 ? request.clone() : request));
    const results = await Promise.all(
      forms.map((form, index) => loadElement(page, form, options).form.validate(requests[index]!)),
    );
    const result = results.reduce((best, next) => (next.unknown.length < best.unknown.length ? next : best));
    return { result, formPath: formPath.replace(/^\/+/, '/') };
  }
  return undefined;
}
