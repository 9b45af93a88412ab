import { describeMistake, type Mistake } from '../../core/markup/mistakes.js';
import type { Plan } from '../../core/plan/plan.js';
import { didYouMeanTag } from '../../core/plan/vocabulary.js';

let loaded: Promise<unknown> | undefined;

/** The page's other scripts may yet define a rule or set `params`, which would mend what looks like a mistake. */
function scriptsHaveRun(): Promise<unknown> {
  return (loaded ??= new Promise((resolve) => {
    if (document.readyState === 'complete') return resolve(undefined);
    document.addEventListener('DOMContentLoaded', resolve, { once: true });
    addEventListener('load', resolve, { once: true });
  }));
}

export function logMistake(text: string, element: unknown, warning = false): void {
  console[warning ? 'warn' : 'error'](`HungryForm: ${text}`, element);
}

export function reportStray(element: Element): void {
  void scriptsHaveRun().then(() => {
    if (element.isConnected && !element.closest('hf-form')) {
      logMistake(
        `<${element.localName}> is outside any <hf-form>. If the form was meant to hold it, look for a stray <p> or end tag`,
        element,
      );
    }
  });
}

function unknownElements({ order }: Plan): Mistake[] {
  return order
    .filter(({ type, field }) => !field && !customElements.get(`hf-${type}`))
    .map(({ definition, type }) => ({
      definition,
      cause: `unknown element${didYouMeanTag(type)}`,
    }));
}

/** Logs each mistake of one form once, for as long as it stands. */
export class MistakeLog {
  #logged = new Set<string>();
  #waiting: Plan | undefined;

  async report(plan: Plan): Promise<void> {
    this.#waiting = plan;
    await scriptsHaveRun();
    if (this.#waiting !== plan) return;
    const standing = new Set<string>();
    for (const mistake of [...plan.mistakes, ...unknownElements(plan)]) {
      const text = describeMistake(mistake);
      standing.add(text);
      if (!this.#logged.has(text)) logMistake(text, mistake.definition.source, mistake.warning);
    }
    this.#logged = standing;
  }
}
