import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { fieldView } from '../../views/fields/frame.js';
import { dateControl } from './view.js';

export const drawing: DrawingPart = { fields: { 'date-field': (look) => fieldView(look, dateControl(look)) } };
