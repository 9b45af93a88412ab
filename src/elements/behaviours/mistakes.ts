import { describeMistake, type Mistake } from '../../core/markup/mistakes.js';
import type { Plan } from '../../core/plan/plan.js';
import { didYouMeanTag } from '../../core/plan/vocabulary.js';
import type { Behaviour } from '../controller/form.js';
import { logMistake, scriptsHaveRun } from '../dom/log.js';

function unknownElements({ order }: Plan): Mistake[] {
  return order
    .filter(({ type, field }) => !field && !customElements.get(`hf-${type}`))
    .map(({ definition, type }) => ({
      definition,
      cause: `unknown element${didYouMeanTag(type)}`,
    }));
}

/** Logs each mistake in the markup once, for as long as it stands. */
export const mistakes: Behaviour = (form) => {
  let logged: string[] = [];
  return {
    async read() {
      const { plan } = form.resolver;
      if (!form.host.isConnected) return;
      await scriptsHaveRun();
      if (form.resolver.plan !== plan) return;
      const before = new Set(logged);
      logged = [...plan.mistakes, ...unknownElements(plan)].map((mistake) => {
        const text = describeMistake(mistake);
        if (!before.has(text)) logMistake(text, mistake.definition.source, mistake.warning);
        return text;
      });
    },
  };
};
