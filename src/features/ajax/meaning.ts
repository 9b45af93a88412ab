import type { Meaning } from '../../core/extending/meaning.js';
import { readFlag } from '../../core/markup/attributes.js';
import { checkAddress } from '../../core/plan/steps/form-settings.js';

export const meaning: Meaning = {
  checkPlan(planner) {
    const { root } = planner;
    checkAddress(planner, 'redirect');
    if (root.setting('redirect') && !readFlag(root.attributes.ajax)) planner.warn(root, 'redirect', 'it needs ajax');
  },
};
