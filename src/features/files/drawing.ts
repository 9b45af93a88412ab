import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { fieldView } from '../../views/fields/frame.js';
import { fileControl } from './view.js';

export const drawing: DrawingPart = { fields: { 'file-field': (look) => fieldView(look, fileControl(look)) } };
