import { readFlag, readText } from '../markup/attributes.js';
import type { PostStyle } from '../markup/post-style.js';
import type { FormNode } from '../state/form-node.js';
import type { Traits } from '../subject/subject.js';

/** `home[address][]` gives `home` and `address`. */
export const splitKey = (key: string): string[] => key.match(/[^[\]]+/g) ?? [];

/** The way to an element through objects and arrays, with rows from 0. */
export function pathOf(node: FormNode): string[] {
  const path: string[] = [];
  for (let each = node; each.parent; each = each.parent) {
    const { spec, number } = each;
    if (number) path.unshift(String(number - 1));
    else if (each === node || spec.isRepeat) path.unshift(...splitKey(spec.name));
    else if (!spec.isContainer || !spec.name) continue;
    // A field has this group's name too, and one key cannot hold both a text and an object.
    else if (spec.scope.named.has(spec.path)) path[0] = `${spec.name}_${path[0]}`;
    else path.unshift(...splitKey(spec.name));
  }
  return path;
}

export function keyOf(node: FormNode, style: PostStyle): string {
  const { postedKey, holdsList, type, attributes } = node.spec;
  if (style !== 'brackets') return postedKey ?? node.fullName;
  const key = postedKey ?? pathOf(node).reduce((start, step) => `${start}[${step}]`);
  const isSeveral = holdsList && (type !== 'file-field' || readFlag(attributes.multiple));
  return (isSeveral || (Array.isArray(node.own) && type === 'output')) && !key.endsWith('[]') ? `${key}[]` : key;
}

/** A box, a choice or a list, for which a plain form posts nothing while it is empty. */
export const isChoice = (spec: Traits): boolean =>
  spec.holdsList ||
  spec.options !== undefined ||
  spec.type === 'checkbox-field' ||
  /^(radio|checkbox)$/i.test(readText(spec.definition.controls?.[0]?.type));
