import type { TemplateResult } from 'lit';
import { readText } from '../../core/markup/attributes.js';
import { hooks } from '../../core/hooks/hooks.js';
import { soleControl } from '../../views/fields/frame.js';
import { inputView, shownText } from '../../views/fields/text.js';
import type { FieldLook } from '../../views/look.js';
import { boundOf } from '../ranges/meaning.js';

/** A text input, since type="number" drops what it cannot parse. Phones' number pads have no minus. */
export function numberControl(look: FieldLook): TemplateResult {
  const { attributes, readonly } = look.node.spec;
  const needsNoMinus = readonly || Number(boundOf(look.node, 'min')) >= 0;
  const inputmode = readText(attributes.inputmode ?? (needsNoMinus ? 'decimal' : 'text'));
  const input = inputView(look, 'text', soleControl(look, { inputmode }), shownText(look));
  return hooks.withSigns?.(look, input) ?? input;
}
