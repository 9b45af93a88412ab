import { limitIssue } from '../core/subject/issue.js';
import { Refusal } from './input/refusal.js';

/** Gives a context's `spend`, which refuses the post once this many steps are used up. */
export function stepBudget(steps: number): (spent: number) => void {
  let left = steps;
  return (spent) => {
    if ((left -= spent) < 0) throw new Refusal(limitIssue('limit-steps', steps));
  };
}
