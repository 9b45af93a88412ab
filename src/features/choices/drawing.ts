import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { choicesControl } from './view.js';

export const drawing: DrawingPart = {
  hooks: { drawChoices: (look, clear) => choicesControl(look, undefined, clear) },
};
