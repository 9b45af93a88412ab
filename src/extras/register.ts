import { HfCombobox } from './combobox/hf-combobox.js';
import { HfMatrix } from './matrix/hf-matrix.js';
import { HfRankField } from './rank/hf-rank-field.js';
import { HfScaleField } from './scale/hf-scale-field.js';
import { HfSignatureField } from './signature/hf-signature-field.js';

const ELEMENTS = {
  'hf-combobox': HfCombobox,
  'hf-scale-field': HfScaleField,
  'hf-matrix': HfMatrix,
  'hf-rank-field': HfRankField,
  'hf-signature-field': HfSignatureField,
};

/** The second script's elements by tag. */
export type HfExtraElementMap = { [Tag in keyof typeof ELEMENTS]: InstanceType<(typeof ELEMENTS)[Tag]> };

/** Leaves out each tag that an author has given a class or a meaning. */
export function registerExtras(): void {
  const { fields } = Reflect.get(globalThis, Symbol.for('hungryform')) as { fields: Map<string, unknown> };
  for (const [tag, element] of Object.entries(ELEMENTS))
    if (!customElements.get(tag) && !fields.has(tag.slice(3))) customElements.define(tag, element);
}
