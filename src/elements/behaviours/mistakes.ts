import { describeMistake, type Mistake } from '../../core/markup/mistakes.js';
import type { Plan } from '../../core/plan/plan.js';
import { hooks } from '../../core/hooks/hooks.js';
import type { Behaviour } from '../controller/form.js';
import { logMistake, scriptsHaveRun } from '../dom/log.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    unknownElements(plan: Plan): Mistake[];
  }
}

/** A script that was built for one form leaves the wording of mistakes out. */
const UNWORDED = 'a mistake, which `hungryform check` can name';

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
      // What looks like a mistake may be only the want of a feature.
      const found = form.lacking.length > 0 ? [] : [...plan.mistakes, ...(hooks.unknownElements?.(plan) ?? [])];
      logged = found.map((mistake) => {
        const text = describeMistake({ ...mistake, cause: mistake.cause || UNWORDED });
        if (!before.has(text)) logMistake(text, mistake.definition.source, mistake.warning);
        return text;
      });
    },
  };
};
