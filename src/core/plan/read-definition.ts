import { EXTRAS, type Extra } from '../fields/extras.js';
import { fieldType } from '../fields/index.js';
import { isTemplateDirective, type Attributes, type Definition, type Tree } from '../markup/definition.js';
import { registry } from '../registry/registry.js';
import { disablesChild, isInDisabledFieldset } from './content/disabled-fieldsets.js';
import { hasContent, isSlot, readRich } from './content/read-content.js';

/** Of a group that takes options, as a matrix does. */
const sharerOf = ({ type, isExtra }: Definition): Extra['shareOptions'] =>
  isExtra ? EXTRAS[type]!.shareOptions : undefined;

export function readDefinition<Source>(tree: Tree<Source>, form: Source): Definition<Source> {
  type Found = Definition<Source>;
  function define(source: Source): Found {
    const type = tree.tag(source).slice(3);
    const isExtra = Object.hasOwn(EXTRAS, type) && !registry.fields.has(type) && !tree.isAuthors?.(`hf-${type}`);
    return { type, attributes: tree.attributes(source), children: [], options: [], source, isExtra };
  }
  const root = define(form);
  root.isLocked = isInDisabledFieldset(tree, form);

  function visit(element: Source, parent: Found, field?: Found, group?: Attributes, isInLocked = false): void {
    for (const child of tree.children(element)) {
      const tag = tree.tag(child);
      if (tag === 'hf-form' || (tag === 'template' && element !== (field ?? parent).source)) continue;
      const holder = field ?? parent;
      const isLocked = isInLocked || disablesChild(tree, element, child);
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
        // Not those of a plain <select> that stands among a matrix's rows.
        const isShared = sharerOf(parent) && (element === parent.source || group);
        (field ?? (isShared ? parent : undefined))?.options.push({
          attributes: tree.attributes(child),
          text: tree.text(child),
          group,
          rich,
        });
      }
      if (field?.type === 'field' && (tag === 'input' || tag === 'select'))
        (field.controls ??= []).push(tree.attributes(child));
      if (isLocked && field?.type === 'field' && /^(input|select|textarea)$/.test(tag)) field.isLocked = true;
      if (!tag.startsWith('hf-')) {
        visit(child, parent, field, tag === 'optgroup' ? tree.attributes(child) : group, isLocked);
        continue;
      }
      // What an unclosed field or page swallowed is read as if the end tag had been there.
      const found = define(child);
      found.isLocked = isLocked;
      if (found.type === 'page' || found.type === 'group' || sharerOf(found)) {
        let answer: boolean | undefined;
        found.hasContent = () => (answer ??= hasContent(tree, child));
      }
      const belongsToForm = found.type === 'page' || found.type === 'done';
      const swallower = field ?? (belongsToForm && parent !== root ? parent : undefined);
      if (swallower) swallower.swallowed ??= tag;
      (belongsToForm ? root : parent).children.push(found);
      if (fieldType(found) || found.type === 'review') visit(child, parent, found);
      else visit(child, found);
      sharerOf(found)?.(found);
    }
  }

  visit(form, root);
  return root;
}
