import type { Result } from '../server/index.js';
import { resultJson } from './result-json.js';

const escape = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const STYLE = `:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
body { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
table { width: 100%; border-collapse: collapse; table-layout: fixed }
th, td { padding: 0.5rem 0.5rem 0.5rem 0; border-bottom: 1px solid #8886; text-align: start; vertical-align: top }
pre, td { white-space: pre-wrap }`;

/** `body` is HTML, so whatever goes into it must have been escaped. */
function page(title: string, body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escape(title)}</title>
<style>${STYLE}</style>
<main>
<h1>${escape(title)}</h1>
${body}
</main>
</html>`;
}

function table(heading: string, rows: [string, string][]): string {
  const cells = rows.map(
    ([name, value]) => `<tr><th scope="row">${escape(name || '(the form)')}</th><td>${escape(value)}</td></tr>`,
  );
  return rows.length > 0 ? `<h2>${heading}</h2>\n<table>${cells.join('\n')}</table>` : '';
}

export function messagePage(title: string, text: string): string {
  return page(title, `<pre>${escape(text)}</pre>`);
}

export function listPage(paths: string[]): string {
  return page(
    'Pages',
    `<ul>${paths.map((path) => `<li><a href="${escape(path)}">${escape(decodeURIComponent(path))}</a></li>`).join('')}</ul>`,
  );
}

export function resultPage(result: Result, formPath: string): string {
  const json = resultJson(result);
  const { values } = JSON.parse(json) as { values: object };
  return page(
    result.valid ? 'The server accepted this post' : 'The server rejected this post',
    [
      `<p>It was checked against the form's own markup. <a href="${escape(formPath)}">Back to the form</a></p>`,
      table('Errors', Object.entries(result.errors)),
      table(
        'Values',
        Object.entries(values).map(([name, value]) => [name, JSON.stringify(value)]),
      ),
      table(
        'Keys that name no field',
        result.unknown.map((key) => [key, 'dropped']),
      ),
      `<h2>The result as JSON</h2>\n<pre>${escape(json)}</pre>`,
    ].join('\n'),
  );
}
