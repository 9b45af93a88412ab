import type { HfField } from '../../elements/base/hf-field.js';
import type { Control } from '../../elements/controls/native-controls.js';
import { hasFocus } from '../../elements/dom/focus.js';
import { CONTROLS } from '../../elements/dom/internals.js';
import { languageOf } from '../../elements/dom/tree.js';
import type { ElementPart } from '../../elements/register.js';
import type { DateBoxes } from '../dates/element/hf-date-field.js';
import { joinParts, PARTS, spreadDate, type Part } from './meaning/parts.js';
import { partsControl } from './view.js';

function createDateBoxes(field: HfField): DateBoxes {
  /** Changing a box would break off an input method's composition. */
  let isComposing = false;
  const boxFor = (part?: Part): Control | undefined => field[CONTROLS].find(({ dataset }) => dataset.part === part);
  field.addEventListener('compositionstart', () => (isComposing = true));
  field.addEventListener('compositionend', () => {
    isComposing = false;
    field.requestUpdate();
  });

  return {
    render: (look) => partsControl(look, isComposing),
    read: () => joinParts(PARTS.map((part) => boxFor(part)!.value)),
    beforeUpdate() {
      const focused = field[CONTROLS].find(hasFocus);
      const typed = focused?.value;
      return () => {
        // Typing goes on in the part that a whole date ended with, and not in the box that the date has just left.
        const next = typed && typed !== focused.value && boxFor(spreadDate(typed, languageOf(field)).last);
        if (!(next instanceof HTMLInputElement)) return;
        next.focus();
        next.setSelectionRange(next.value.length, next.value.length);
      };
    },
  };
}

export const element: ElementPart = { hooks: { createDateBoxes } };
