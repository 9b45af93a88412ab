import { formatNumber } from '../../core/values/locale.js';
import { toList, toText, type Value } from '../../core/values/values.js';
import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { groupedView } from '../../render/draw/field.js';
import { withAttributes } from '../../views/directives/attributes.js';
import { groupAttributes } from '../../views/fields/frame.js';
import type { FieldLook } from '../../views/look.js';
import { html } from '../../views/template.js';
import { choicesOf } from '../choices/view.js';
import { selectView } from '../select/view.js';

/** A list for each place. They share a name, so a browser posts them in order. */
function rankingControl(look: FieldLook): unknown {
  const { node, id, lang } = look;
  const choices = choicesOf(look).filter(({ value, disabled }) => value && (!disabled || node.disabled));
  const order = toList((node.problem ? node.given : node.own) as Value).map(toText);
  const [, each] = groupAttributes(look);
  return choices.map((_, place) => {
    const options = choices.map((choice) => ({ ...choice, selected: choice.value === order[place] }));
    const attributes = withAttributes({ ...each, id: `${id}-${place}`, ...(node.spec.readonly && { disabled: true }) });
    return html`<label class="hf-place" for="${id}-${place}">${formatNumber(place + 1, lang)}${selectView(look, options, attributes, false)}</label>`;
  });
}

export const drawing: DrawingPart = { fields: { 'rank-field': (look) => groupedView(look, rankingControl(look)) } };
