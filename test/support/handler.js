// Posts to a `serveForm` handler with no browser, and reads its page.
import { parse } from 'parse5';
import { serveForm } from 'hungryform/render';

export const elementsIn = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsIn(child)] : []));
export const attributesOf = ({ attrs }) => Object.fromEntries(attrs.map(({ name, value }) => [name, value]));

export function serveMarkup(markup, options = {}) {
  const submitted = [];
  const handle = serveForm(markup, { onSubmit: ({ values }) => void submitted.push(values), ...options });
  async function send(body, headers, method = 'POST') {
    const init = {
      method,
      body: typeof body === 'string' ? new URLSearchParams(body) : body,
      headers: { accept: 'text/html', ...headers },
    };
    const response = await handle(new Request('http://localhost/form', init));
    const text = await response.text();
    const inputs = elementsIn(parse(text))
      .filter(({ tagName }) => tagName === 'input')
      .map(attributesOf);
    return {
      status: response.status,
      headers: response.headers,
      text,
      inputs: Object.fromEntries(inputs.map(({ name, value }) => [name, value])),
    };
  }
  return { handle, send, submitted };
}
