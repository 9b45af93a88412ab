import type { Tree } from '../../markup/definition.js';

/** Whether `parent` is a `<fieldset disabled>`, which as in HTML spares its first legend. */
export function disablesChild<Source>(tree: Tree<Source>, parent: Source, child: Source): boolean {
  return (
    tree.tag(parent) === 'fieldset' &&
    tree.attributes(parent).disabled != null &&
    child !== [...tree.children(parent)].find((each) => tree.tag(each) === 'legend')
  );
}

export function isInDisabledFieldset<Source>(tree: Tree<Source>, element: Source): boolean {
  const parent = tree.parent?.(element);
  return parent != null && (disablesChild(tree, parent, element) || isInDisabledFieldset(tree, parent));
}
