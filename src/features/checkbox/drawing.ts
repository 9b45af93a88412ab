import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { checkboxView } from './view.js';

export const drawing: DrawingPart = { fields: { 'checkbox-field': (look) => checkboxView(look) } };
