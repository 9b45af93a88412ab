import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { fieldView } from '../../views/fields/frame.js';
import { numberControl } from './view.js';

export const drawing: DrawingPart = { fields: { 'number-field': (look) => fieldView(look, numberControl(look)) } };
