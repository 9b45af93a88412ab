import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { fieldView } from '../../views/fields/frame.js';
import { selectControl } from './view.js';

export const drawing: DrawingPart = { fields: { 'select-field': (look) => fieldView(look, selectControl(look)) } };
