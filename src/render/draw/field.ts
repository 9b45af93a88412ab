import { boxesOf } from '../../core/fields/field-type.js';
import { hooks } from '../../core/hooks/hooks.js';
import { own } from '../../core/values/values.js';
import { fieldsetView, fieldView, groupAttributes } from '../../views/fields/frame.js';
import { hiddenControl, textAreaControl, textControl } from '../../views/fields/text.js';
import type { Act, FieldLook } from '../../views/look.js';

export const groupedView = (look: FieldLook, controls: unknown): unknown =>
  fieldsetView(look, controls, groupAttributes(look)[0]);

/** Features add those of their own types. */
export const FIELD_VIEWS: Record<string, (look: FieldLook) => unknown> = {
  'hidden-field': hiddenControl,

  'text-area': (look) => fieldView(look, textAreaControl(look)),
};

/** The view that the field's element picks. An author's own type gets the nearest plain control. */
export function viewOfField(look: FieldLook, clear?: Act): unknown {
  const { spec } = look.node;
  if (boxesOf(spec)) return groupedView(look, hooks.drawBoxes!(look));
  const view = own(FIELD_VIEWS, spec.type);
  if (view) return view(look);
  return spec.options ? groupedView(look, hooks.drawChoices!(look, clear)) : fieldView(look, textControl(look));
}
