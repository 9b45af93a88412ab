import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { reviewView } from './view.js';

export const drawing: DrawingPart = {
  elements: { review: (page, node) => reviewView(page.look(node), (field) => page.linkTo(field)) },
};
