/** An attribute of `true` is written bare, and one of `null`, `undefined` or `false` is left out. */
export const element = (tag, attributes = {}, ...children) => ({
  tag,
  attributes,
  children: children.flat(Infinity).filter(Boolean),
});

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const written = ({ attributes }) => Object.entries(attributes).filter(([, value]) => value != null && value !== false);

function printAttribute([name, value]) {
  if (value === true) return ` ${name}`;
  const text = escape(typeof value === 'object' ? JSON.stringify(value) : String(value));
  return text.includes('"') ? ` ${name}='${text.replaceAll("'", '&#39;')}'` : ` ${name}="${text}"`;
}

export function print(node) {
  if (typeof node === 'string') return escape(node);
  const start = `${node.tag.startsWith('hf-') ? '\n' : ''}<${node.tag}${written(node).map(printAttribute).join('')}>`;
  return node.tag === 'input' ? start : `${start}${node.children.map(print).join('')}</${node.tag}>`;
}

/** Each tag in it, and each attribute as `tag[attribute]`. */
export const namesIn = (node) =>
  typeof node === 'string'
    ? []
    : [node.tag, ...written(node).map(([name]) => `${node.tag}[${name}]`), ...node.children.flatMap(namesIn)];
