import { fieldType } from '../fields/index.js';
import { isTemplateDirective, type Attributes, type Definition, type Tree } from '../markup/definition.js';
import { hasContent, isSlot, readRich } from './read-content.js';

export function readDefinition<Source>(tree: Tree<Source>, form: Source): Definition<Source> {
  type Found = Definition<Source>;
  const define = (source: Source): Found => ({
    type: tree.tag(source).slice(3),
    attributes: tree.attributes(source),
    children: [],
    options: [],
    source,
  });
  const root = define(form);

  function visit(element: Source, parent: Found, field?: Found, group?: Attributes): void {
    for (const child of tree.children(element)) {
      const tag = tree.tag(child);
      if (tag === 'hf-form' || (tag === 'template' && element !== (field ?? parent).source)) continue;
      const holder = field ?? parent;
      const slot = element === holder.source && !tag.startsWith('hf-') && tree.attributes(child).slot;
      if (isSlot(slot) && holder !== root) {
        holder.attributes[slot] = ((holder.slots ??= {})[slot] = readRich(tree, child)).words;
        continue;
      }
      if (
        tag === 'template' &&
        (holder.type !== 'repeat' || Object.keys(tree.attributes(child)).some(isTemplateDirective))
      )
        continue;
      if (tag === 'option') {
        const [inner] = tree.children(child);
        // A browser's translator puts <font> in plain text.
        const rich = inner && tree.tag(inner) !== 'font' ? readRich(tree, child) : undefined;
        field?.options.push({ attributes: tree.attributes(child), text: tree.text(child), group, rich });
      }
      if (field?.type === 'field' && (tag === 'input' || tag === 'select'))
        (field.controls ??= []).push(tree.attributes(child));
      if (!tag.startsWith('hf-')) {
        visit(child, parent, field, tag === 'optgroup' ? tree.attributes(child) : group);
        continue;
      }
      // What an unclosed field or page swallowed is read as if the end tag had been there.
      const found = define(child);
      if (found.type === 'page' || found.type === 'group') {
        let answer: boolean | undefined;
        found.hasContent = () => (answer ??= hasContent(tree, child));
      }
      const belongsToForm = found.type === 'page' || found.type === 'done';
      const swallower = field ?? (belongsToForm && parent !== root ? parent : undefined);
      if (swallower) swallower.swallowed ??= tag;
      (belongsToForm ? root : parent).children.push(found);
      if (fieldType(found.type) || found.type === 'review') visit(child, parent, found);
      else visit(child, found);
    }
  }

  visit(form, root);
  return root;
}
