import { placeOfRule, RULES } from '../../rules/index.js';
import type { Test } from '../../subject/issue.js';
import type { Planner } from '../planner.js';
import type { Spec } from '../spec.js';

/** Spelt out, so that every check has one shape. */
export function addCheck(spec: Spec, { holds, message, placeholders }: Test, rule: string, always: boolean): void {
  spec.checks.push({ holds, message, placeholders, rule, always });
}

export function planRules(planner: Planner, spec: Spec): void {
  const { attributes, field } = spec;
  const typeTest = field?.test?.(spec);
  if (typeTest) addCheck(spec, typeTest, 'type', false);

  const names = Object.keys(attributes).filter((name) => Object.hasOwn(RULES, name) && attributes[name] != null);
  for (const name of names.sort((a, b) => placeOfRule(a) - placeOfRule(b))) {
    const rule = RULES[name]!;
    if (spec.isRepeat && (name === 'min' || name === 'max')) continue;
    if (!(rule.fits?.(spec) ?? field)) {
      planner.warn(spec, name, 'this rule has no meaning on this element');
      continue;
    }
    const given = rule.isFlag && attributes[name] === '' ? true : attributes[name];
    const test = planner.link(
      // With `clamp`, a bound decides the value.
      spec.clamps && (name === 'min' || name === 'max') ? 'inputs' : 'watchers',
      spec,
      name,
      (argument, linker) => rule.prepare(argument, spec, linker),
      given,
    );
    if (test) addCheck(spec, test, rule.reports ?? name, rule.always ?? !field);
  }
}
