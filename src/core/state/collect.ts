import type { Spec } from '../plan/spec.js';
import { isFile, toList, toText, type Value, type Values } from '../values.js';
import type { FormNode } from './form-node.js';
import { emptyValue } from './read-answer.js';
import { removedKey } from './starting-rows.js';

/** What stands in `values` for a visible field. */
export function valueOf({ value, spec }: FormNode): Value {
  return Array.isArray(value) ? [...value] : (value ?? emptyValue(spec));
}

export function collectValues(root: FormNode): Values {
  const values: Values = {};
  root.walkVisible((node) => {
    if (node.spec.hasValue) values[node.fullName] = valueOf(node);
  });
  return values;
}

export type PostEntry = [key: string, value: string | File];

const holdsReadonly = (spec: Spec): boolean => spec.readonly || spec.children.some(holdsReadonly);

const postedKey = (node: FormNode): string => node.spec.postedKey ?? node.fullName;

/** Every visible field posts its key, even when empty, and a repeat its row count, so that no default returns on the server. */
export function collectPost(root: FormNode): PostEntry[] {
  const entries: PostEntry[] = [];
  root.walkVisible((node) => {
    const { spec } = node;
    if (spec.disabled || !(spec.hasValue || spec.isRepeat)) return;
    // A server takes read-only answers from its own params, and must know which rows of those are meant.
    if (node.removed && holdsReadonly(spec)) entries.push([removedKey(node), node.removed.join()]);
    // What could not be read goes as it is, so that a server finds the same fault.
    const items = toList((spec.field && node.problem ? node.given : node.own) as Value);
    for (const item of items.length > 0 ? items : ['']) {
      entries.push([postedKey(node), isFile(item) ? item : toText(typeof item === 'boolean' ? Number(item) : item)]);
    }
  });
  return entries;
}
