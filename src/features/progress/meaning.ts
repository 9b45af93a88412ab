import type { Meaning } from '../../core/extending/meaning.js';
import { checkWord } from '../../core/plan/steps/form-settings.js';

export const meaning: Meaning = { checkPlan: (planner) => checkWord(planner, 'progress', 'kind', ['links', 'none']) };
