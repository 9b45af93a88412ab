import type { RuleField, RuleResult } from '../registry/extensions.js';
import { isAnswered } from '../values/values.js';
import type { Outcome } from './check.js';
import type { FormNode } from './form-node.js';

/** The first custom rule that fails. A promise only if one of them gave a promise, and never a throw or a rejection. */
export function findCustomIssue(node: FormNode, field: RuleField, from = 0): Outcome | Promise<Outcome> {
  const check = node.spec.customChecks[from];
  if (!check) return undefined;
  const { rule, run, argument, always } = check;
  const goOn = (result: RuleResult): Outcome | Promise<Outcome> =>
    typeof result === 'string' && result
      ? { rule, message: 'invalid', text: result }
      : findCustomIssue(node, field, from + 1);
  const failed = (error: unknown): Outcome => {
    if (!field.signal.aborted) console.error(error);
    return { rule, message: 'unchecked' };
  };
  try {
    const result = always || isAnswered(field.value) ? run(field, argument) : undefined;
    return typeof result === 'object' && result ? Promise.resolve(result).then(goOn, failed) : goOn(result);
  } catch (error) {
    return failed(error);
  }
}
