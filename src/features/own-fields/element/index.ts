import type { ElementPart } from '../../../elements/register.js';
import { controlAttributes } from '../../../views/fields/frame.js';
import { showAnswer, wire } from './wiring.js';
import { startingValue } from './wrapped-controls.js';

export const element: ElementPart = {
  hooks: {
    startingValue,
    showAnswer,
    wire: (controls, fieldset, look) => wire(controls, fieldset, controlAttributes(look), look),
  },
};
