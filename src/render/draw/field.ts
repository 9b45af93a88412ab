import { hasParts } from '../../core/fields/date-parts.js';
import { isSecret } from '../../core/fields/secrets.js';
import { readText } from '../../core/markup/attributes.js';
import { own } from '../../core/values/values.js';
import { attributeOf, type HtmlElement } from '../../server/markup/html-tree.js';
import { checkboxView, choicesControl, selectControl } from '../../views/fields/choices.js';
import { partsControl } from '../../views/fields/date-parts.js';
import { dateControl } from '../../views/fields/date.js';
import { fileControl } from '../../views/fields/file.js';
import { controlAttributes, fieldsetView, fieldView, groupAttributes } from '../../views/fields/frame.js';
import { outputView } from '../../views/fields/output.js';
import { textAreaControl } from '../../views/fields/text-area.js';
import { hiddenControl, numberControl, shownText, textControl } from '../../views/fields/text.js';
import type { Act, FieldLook } from '../../views/look.js';
import { describedBy } from '../../views/notes.js';
import { nothing } from '../../views/template.js';
import { rankingControl } from '../draw-ranking.js';
import type { Patch } from '../html/patch.js';
import { showIn, typeOf } from './plain-controls.js';

/** The view that the field's element picks. An author's own type gets the nearest plain control. */
export function viewOfField(look: FieldLook, clear?: Act): unknown {
  const { spec } = look.node;
  const grouped = (controls: unknown): unknown => fieldsetView(look, controls, groupAttributes(look)[0]);
  if (spec.type === 'hidden-field') return hiddenControl(look);
  if (spec.type === 'output') return outputView(look);
  if (spec.type === 'checkbox-field') return checkboxView(look);
  if (spec.variant === 'date' && hasParts(spec)) return grouped(partsControl(look));
  if (spec.field!.choosing === 'ordered') return grouped(rankingControl(look));
  if (spec.options && spec.type !== 'select-field') return grouped(choicesControl(look, undefined, clear));
  return fieldView(look, (own(CONTROLS, spec.type) ?? textControl)(look));
}

const CONTROLS: Record<string, (look: FieldLook) => unknown> = {
  'text-area': textAreaControl,
  'number-field': numberControl,
  'date-field': dateControl,
  'select-field': selectControl,
  'file-field': fileControl,
};

/** Gives the author's own control in an `hf-field` its name, ARIA and answer, and gives the label and notes. */
export function wireWrapped(patch: Patch, controls: HtmlElement[], look: FieldLook): unknown {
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
