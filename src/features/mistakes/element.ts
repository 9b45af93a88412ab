import type { Mistake } from '../../core/markup/mistakes.js';
import { didYouMeanTag } from '../../core/plan/known-words.js';
import type { Plan } from '../../core/plan/plan.js';
import type { ElementPart } from '../../elements/register.js';

function unknownElements({ order }: Plan): Mistake[] {
  return order
    .filter(({ type, field }) => !field && !customElements.get(`hf-${type}`))
    .map(({ definition, type }) => ({
      definition,
      cause: `unknown element${didYouMeanTag(type)}`,
    }));
}

export const element: ElementPart = { hooks: { unknownElements } };
