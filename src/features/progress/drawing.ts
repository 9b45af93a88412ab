import { isBefore, pageName } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { DrawingPart } from '../../render/draw/drawing-part.js';
import type { Drawing } from '../../render/draw/drawing.js';
import type { Act } from '../../views/look.js';
import { nothing } from '../../views/template.js';
import { progressView } from './view.js';

function drawProgress(page: Drawing, lang: string): unknown {
  const { root, page: current } = page.state;
  const kind = root.spec.setting('progress');
  const goTo = (step: FormNode): Act | undefined =>
    kind === 'links' && isBefore(step, current!) ? page.act('page', pageName(step)) : undefined;
  return kind === 'none' ? nothing : progressView(current, lang, goTo);
}

export const drawing: DrawingPart = { hooks: { drawProgress } };
