import type { DrawingPart } from '../../render/draw/drawing-part.js';
import { applyPrefill } from './meaning.js';

export const drawing: DrawingPart = {
  hooks: {
    prefill: (resolver, query, source) =>
      applyPrefill(
        resolver,
        query,
        ({ spec }) => source.languageOf(spec),
        () => resolver.settle(),
      ),
  },
};
