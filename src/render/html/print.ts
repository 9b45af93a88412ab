import type { TemplateResult } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import type { AttributeValues } from '../../views/look.js';
import { nothing } from '../../views/template.js';

/** HTML that is printed as it is. */
export class Raw {
  constructor(readonly html: string) {}
}

const UNSAFE = /[&<>"\r]/;

export function escape(text: string): string {
  if (!UNSAFE.test(text)) return text;
  return text
    .replaceAll('&', '&#38;')
    .replaceAll('<', '&#60;')
    .replaceAll('>', '&#62;')
    .replaceAll('"', '&#34;')
    .replaceAll('\r', '&#13;');
}

const printAttribute = (name: string, value: unknown): string =>
  value == null || value === false || value === nothing
    ? ''
    : value === true
      ? ` ${name}`
      : ` ${name}="${escape(readText(value))}"`;

export function printAttributes(values: AttributeValues): string {
  let html = '';
  for (const name in values) html += printAttribute(name, values[name]);
  return html;
}

type Part = string | ((values: unknown[]) => string);

const HOLE = '\0';
const TAG = /(<[a-z]\w*)((?:"[^"]*"|[^">])*?)\/?>/g;
const ATTRIBUTE = /([.?@]?)([\w-]+)(?:=(?:"([^"]*)"|([^\s"]*)))?|\0/g;

const hasKey = (value: unknown, key: string): boolean => typeof value === 'object' && value !== null && key in value;

/** Both of the views' directives stand for their one argument. */
const plain = (value: unknown): unknown =>
  hasKey(value, '_$litDirective$') ? (value as { values: unknown[] }).values[0] : value;

/** Works out once what each value of a template is for. */
function compile(strings: readonly string[]): Part[] {
  const parts: Part[] = [];
  let count = 0;

  function addText(text: string, show: (value: unknown) => string): void {
    text.split(HOLE).forEach((piece, place) => {
      const index = place > 0 ? count++ : -1;
      if (place > 0) parts.push((values) => show(values[index]));
      parts.push(piece);
    });
  }

  function addTag(start: string, attributes: string): void {
    let content: Part = '';
    parts.push(start);
    for (const [whole, kind, name, quoted, bare] of attributes.matchAll(ATTRIBUTE)) {
      const text = quoted ?? bare;
      if (name && text !== HOLE) {
        addText(text?.includes(HOLE) ? ` ${name}="${text}"` : ` ${whole}`, (value) => escape(readText(value)));
        continue;
      }
      const index = count++;
      if (!name) parts.push((values) => printAttributes(plain(values[index]) as AttributeValues));
      // A parser drops the first line break of a text area.
      else if (start === '<textarea' && name === 'value')
        content = (values) => `\n${escape(readText(plain(values[index])))}`;
      else if (!kind)
        parts.push((values) => printAttribute(name, values[index] === nothing ? null : readText(values[index])));
      else if (kind !== '@' && name !== 'files') parts.push((values) => printAttribute(name, plain(values[index])));
    }
    parts.push('>', content);
  }

  const source = strings.join(HOLE);
  let done = 0;
  for (const { 0: whole, 1: start, 2: attributes, index } of source.matchAll(TAG)) {
    addText(source.slice(done, index), print);
    addTag(start!, attributes!);
    done = index + whole.length;
  }
  addText(source.slice(done), print);
  return parts.filter(Boolean);
}

const compiled = new WeakMap<object, Part[]>();

/** Prints what a view gives as HTML, with no DOM. Whatever is no template is text. */
export function print(content: unknown): string {
  if (typeof content === 'string') return escape(content);
  if (content == null || content === nothing) return '';
  let html = '';
  if (Array.isArray(content)) for (const item of content) html += print(item);
  else if (content instanceof Raw) return content.html;
  else if (!hasKey(content, '_$litType$')) return escape(readText(content));
  else {
    const { strings, values } = content as TemplateResult;
    let parts = compiled.get(strings);
    if (!parts) compiled.set(strings, (parts = compile(strings)));
    for (const part of parts) html += typeof part === 'string' ? part : part(values);
  }
  return html;
}
