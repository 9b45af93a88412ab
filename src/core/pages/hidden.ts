import type { FormNode } from '../state/form-node.js';
import { isBlank } from './blank.js';

/** Whether an `hf-done` is there to stand in place of the pages, once the form has been sent. */
export const hasThanks = (root: FormNode): boolean =>
  root.children.some(({ spec, visible }) => spec.type === 'done' && visible);

/** Whether an element has the `hidden` attribute while `page` is the current one. `isDone` is for the thanks. */
export function isHidden(node: FormNode, page: FormNode | undefined, isDone: boolean): boolean {
  const { type } = node.spec;
  const isReplaced = !node.parent!.parent && isDone !== (type === 'done');
  return !node.visible || isReplaced || (type === 'page' && node !== page) || isBlank(node);
}
