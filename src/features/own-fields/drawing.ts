import { isSecret } from '../../core/fields/secrets.js';
import { readText } from '../../core/markup/attributes.js';
import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { showIn, typeOf } from '../../render/draw/plain-controls.js';
import type { Patch } from '../../render/html/patch.js';
import { attributeOf, type HtmlElement } from '../../server/markup/html-tree.js';
import { controlAttributes, fieldView } from '../../views/fields/frame.js';
import { shownText } from '../../views/fields/text.js';
import type { FieldLook } from '../../views/look.js';
import { describedBy } from '../../views/notes.js';
import { nothing } from '../../views/template.js';

function wireWrapped(patch: Patch, controls: HtmlElement[], look: FieldLook): unknown {
  const { node } = look;
  const [first] = controls as [HtmlElement];
  const id = patch.attribute(first, 'id') || look.id;
  const authorsIds = patch.attribute(first, 'aria-describedby')?.replace(/\bhf-\S+/g, '') ?? '';
  const values = {
    ...controlAttributes(look),
    'aria-describedby': `${authorsIds} ${describedBy(look)}`.trim(),
    ...(typeOf(first) === 'range' && { 'aria-required': null }),
  };
  const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value));
  for (const control of controls) patch.set(control, control === first ? { ...given, id } : given);

  const start = readText(node.spec.attributes.value);
  const text = isSecret(node.spec) ? start : shownText(look);
  if (text !== start || attributeOf(node.spec.definition.source as HtmlElement, 'value') !== undefined) {
    // The control no longer tells what the field starts with.
    patch.set(node.spec.definition.source as HtmlElement, { value: start });
    for (const control of controls) showIn(patch, control, [text]);
  }
  return fieldView(look, nothing, id);
}

export const drawing: DrawingPart = { hooks: { wireWrapped } };
