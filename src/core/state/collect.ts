import type { Value, Values } from '../values/values.js';
import type { FormNode } from './form-node.js';
import { emptyValue } from './read-answer.js';

/** What stands in `values` for a visible field. */
export function valueOf({ value, spec }: FormNode): Value {
  return typeof value !== 'object' ? value : Array.isArray(value) ? [...value] : (value ?? emptyValue(spec));
}

export function collectValues(root: FormNode): Values {
  const values: Values = {};
  root.walkVisible((node) => {
    if (node.spec.hasValue) values[node.fullName] = valueOf(node);
  });
  return values;
}

/** The element itself and all that is visible in it, in source order. */
export function visibleIn(container: FormNode): FormNode[] {
  const found: FormNode[] = [];
  container.walkVisible((node) => found.push(node));
  return found;
}
