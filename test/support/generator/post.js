import { FILES } from './typed-fields.js';

const fileOf = (name) => new File([FILES[name]], name, { type: name.endsWith('.png') ? 'image/png' : '' });

function itemsOf({ text, picked, parts, chosen, order, files, signed }) {
  if (parts) return [[parts.year, parts.month, parts.day].filter(Boolean).join('-')];
  if (files || signed) return (files ?? ['signature.png']).map(fileOf);
  return chosen?.length === 0 ? [''] : (chosen ?? order ?? [text ?? picked]);
}

/**
 * A generated form's first answers as a program with no browser might post them: as typed, under flat keys, and
 * whether or not their questions are on show.
 */
export function postOf({ answers, rows }) {
  const post = new FormData();
  for (const [name, { count }] of Object.entries(rows)) post.append(name, count);
  for (const [name, { first, key = name }] of Object.entries(answers))
    for (const item of first ? itemsOf(first) : []) post.append(key, item);
  return post;
}
