import { noChange, nothing } from 'lit';
import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';

const escape = (text) => String(text).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const attribute = (name, value) =>
  value == null || value === false || value === nothing
    ? ''
    : value === true
      ? ` ${name}`
      : ` ${name}="${escape(value)}"`;
const BINDING = /\s+([.?@]?)([\w-]+)=("?)$/;

/** Prints what a view gives as HTML, with no DOM. */
export function print(content) {
  if (content == null || content === nothing || content === noChange) return '';
  if (Array.isArray(content)) return content.map(print).join('');
  if (!isTemplateResult(content)) return escape(content);

  let [html, text] = ['', ''];
  content.strings.forEach((string, index) => {
    html += text && string.includes('></textarea>') ? string.replace('></', () => `>${text}</`) : string;
    if (index === content.values.length) return;
    const given = content.values[index];
    const value = isDirectiveResult(given) ? given.values[0] : given;
    const [binding, kind, name, quote] = BINDING.exec(string) ?? [];
    if (html.lastIndexOf('<') <= html.lastIndexOf('>')) html += print(given);
    else if (!binding)
      html =
        html.trimEnd() +
        Object.entries(value)
          .map((entry) => attribute(...entry))
          .join('');
    else if (quote) html += escape(value);
    else {
      html = html.slice(0, -binding.length);
      if (name === 'value' && /<textarea[^<]*$/.test(html)) text = escape(value);
      else if (kind !== '@' && name !== 'files')
        html += attribute(name, kind ? value : value === nothing ? null : String(value));
    }
  });
  return html.replace(/\s*\n\s*(?=<)|(?<=>)\s*\n\s*/g, '');
}
