import type { Meaning } from '../../core/extending/meaning.js';
import { readFlag } from '../../core/markup/attributes.js';

export const meaning: Meaning = {
  checkPlan(planner) {
    const { root } = planner;
    const { persist, name } = root.attributes;
    if (!readFlag(persist)) return;
    if (persist !== 'local' && persist !== 'session') planner.report(root, 'persist', 'must be "local" or "session"');
    else if (!name) planner.report(root, 'persist', 'the form needs a name to keep its draft under');
  },
};
