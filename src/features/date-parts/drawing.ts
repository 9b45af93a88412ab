import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { partsControl } from './view.js';

export const drawing: DrawingPart = { hooks: { drawBoxes: partsControl } };
