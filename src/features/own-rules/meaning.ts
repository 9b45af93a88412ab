import type { Meaning } from '../../core/extending/meaning.js';
import { readText, readWords } from '../../core/markup/attributes.js';
import { refuseUnknown } from '../../core/markup/mistakes.js';
import type { Planner } from '../../core/plan/planner.js';
import type { Spec } from '../../core/plan/spec.js';
import type { CustomRule } from '../../core/registry/extensions.js';
import { registry } from '../../core/registry/registry.js';

function planCustomRules(planner: Planner, spec: Spec): void {
  const { attributes, field } = spec;
  if (!field && !spec.isContainer) return;
  const add = (rule: string, run: unknown, always: boolean): void => {
    const argument = typeof attributes[rule] === 'function' ? '' : readText(attributes[rule]);
    spec.customChecks.push({ rule, run: run as CustomRule, argument, always });
  };

  if (typeof attributes.required === 'function') add('required', attributes.required, true);
  for (const [name, run] of Object.entries(field?.rules ?? {})) add(name, run, false);
  for (const [name, run] of registry.rules) if (attributes[name] != null) add(name, run, !field);
  planner.attempt(spec, 'validation', (value) => {
    if (typeof value === 'function') return add('validation', value, true);
    for (const word of readWords(value)) {
      const name = word.toLowerCase();
      add(name, registry.rules.get(name) ?? refuseUnknown('rule', word, registry.rules.keys()), true);
    }
  });
}

export const meaning: Meaning = { planElement: planCustomRules };
