import type { MessageKey } from '../core/messages/en.js';
import { limitIssue } from '../core/subject/issue.js';
import type { Limits } from '../core/values/limits.js';
import { Refusal } from './input/refusal.js';

/** Gives a function that refuses the post once it has been told of more than `limit` in all. */
function budget(limit: number, message: MessageKey): (spent: number) => void {
  let left = limit;
  return (spent) => {
    if ((left -= spent) < 0) throw new Refusal(limitIssue(message, limit));
  };
}

export const stepBudget = ({ steps }: Limits): ((spent: number) => void) => budget(steps, 'limit-steps');
export const textBudget = ({ drawn }: Limits): ((spent: number) => void) => budget(drawn, 'limit-text');
