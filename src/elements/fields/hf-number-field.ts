import { readAnswer } from '../../core/state/read-answer.js';
import { decimalMark } from '../../core/values/locale.js';
import { languageOf } from '../base/dom.js';
import { HfField, type ControlAttributes } from '../base/hf-field.js';

/**
 * A number, read as people type them. Its value is a number, `null` while unanswered.
 * @tag hf-number-field
 */
export class HfNumberField extends HfField {
  /** @internal */
  protected override get text(): string {
    const { node } = this;
    const lang = languageOf(this);
    const number = node.typedIn !== lang && readAnswer(node, node.given, node.typedIn);
    return typeof number === 'number' ? String(number).replace('.', decimalMark(lang)) : super.text;
  }

  /** @internal */
  protected override get controlAttributes(): ControlAttributes {
    // The control is a text input, since type="number" drops what it cannot parse. Phones' number pads have no minus.
    return { inputmode: Number(this.node.spec.bounds.min) < 0 ? 'text' : 'decimal', ...super.controlAttributes };
  }
}
