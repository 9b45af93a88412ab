import type { TemplateResult } from 'lit';
import { HALF_TYPED } from '../../core/fields/date-field.js';
import { readText } from '../../core/markup/attributes.js';
import { boundOf } from '../../core/rules/range.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { FieldLook } from '../look.js';
import { soleControl } from './frame.js';
import { inputView, shownText } from './text.js';

/** A picker cannot show a date that does not exist. */
export const needsTextBox = ({ problem, given }: FormNode): boolean => problem !== undefined && given !== HALF_TYPED;

export function dateControl(look: FieldLook, asText = needsTextBox(look.node)): TemplateResult {
  const { node } = look;
  const { variant, attributes } = node.spec;
  const bounds = { min: boundOf(node, 'min'), max: boundOf(node, 'max'), step: readText(attributes.step) || null };
  const text = node.given === HALF_TYPED ? undefined : shownText(look);
  return inputView(look, asText ? 'text' : variant, soleControl(look, bounds), text);
}
