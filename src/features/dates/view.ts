import type { TemplateResult } from 'lit';
import { HALF_TYPED } from '../../core/fields/field-type.js';
import { readText } from '../../core/markup/attributes.js';
import type { FormNode } from '../../core/state/form-node.js';
import { soleControl } from '../../views/fields/frame.js';
import { inputView, shownText } from '../../views/fields/text.js';
import type { FieldLook } from '../../views/look.js';
import { boundOf } from '../ranges/meaning.js';

/** A picker cannot show a date that does not exist. */
export const needsTextBox = ({ problem, given }: FormNode): boolean => problem !== undefined && given !== HALF_TYPED;

export function dateControl(look: FieldLook, asText = needsTextBox(look.node)): TemplateResult {
  const { node } = look;
  const { variant, attributes } = node.spec;
  const bounds = { min: boundOf(node, 'min'), max: boundOf(node, 'max'), step: readText(attributes.step) || null };
  const text = node.given === HALF_TYPED ? undefined : shownText(look);
  return inputView(look, asText ? 'text' : variant, soleControl(look, bounds), text);
}
