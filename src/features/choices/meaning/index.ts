import type { Meaning } from '../../../core/extending/meaning.js';
import { readOptions } from '../../../core/plan/options.js';
import type { Planner } from '../../../core/plan/planner.js';
import type { Spec } from '../../../core/plan/spec.js';
import { addCheck } from '../../../core/plan/steps/rules.js';
import { exclusive } from './exclusive.js';
import { planOptions } from './plan-options.js';
import { readChoices } from './read-choices.js';

function planField(planner: Planner, spec: Spec): void {
  const { options, ownOptions } = spec.field!;
  if (options) planOptions(planner, spec);
  if (ownOptions)
    spec.options = readOptions(planner.attempt(spec, 'max', () => ownOptions(spec.attributes), true) ?? []);
  if (spec.holdsList && (spec.optionsFor ?? spec.options?.some((option) => option.exclusive)))
    addCheck(spec, exclusive, 'exclusive', false);
}

export const meaning: Meaning = {
  fields: {
    'radio-group': { options: true, attributes: ['clearable'] },
    'checkbox-group': { options: true, empty: [] },
  },
  planField,
  hooks: { readChoices },
};
