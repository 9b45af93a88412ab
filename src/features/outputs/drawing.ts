import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { outputView } from './view.js';

export const drawing: DrawingPart = { fields: { output: (look) => outputView(look) } };
