import type { Spec } from '../plan/spec.js';
import type { FormNode } from '../state/form-node.js';

function isSeen(node: FormNode): boolean {
  const { visible, spec, own } = node;
  if (!visible || spec.type === 'hidden-field') return false;
  return spec.isRepeat ? !spec.expression || own !== 0 : !isBlank(node);
}

const hasFields = (spec: Spec): boolean => spec.field !== undefined || spec.children.some(hasFields);

/** A page or group that has fields, with none of them on show. */
export const lacksFields = ({ spec, row }: FormNode): boolean =>
  spec.definition.hasContent !== undefined &&
  !spec.children.some(({ slot }) => isSeen(row.nodes[slot]!)) &&
  hasFields(spec);

/** With no other content either, it is not shown and is not a step. Its hidden fields are still posted. */
export const isBlank = (node: FormNode): boolean => lacksFields(node) && !node.spec.definition.hasContent!();

/** The pages and groups around these, which their coming or going may leave blank. */
export function containersOf(nodes: FormNode[]): Set<FormNode> {
  const containers = new Set<FormNode>();
  for (let { parent } of nodes)
    for (; parent?.parent && !containers.has(parent); parent = parent.parent) containers.add(parent);
  return containers;
}
