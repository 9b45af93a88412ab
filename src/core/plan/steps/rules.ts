import { readText, readWords } from '../../markup/attributes.js';
import { refuseUnknown } from '../../markup/mistakes.js';
import type { CustomRule } from '../../registry/extensions.js';
import { registry } from '../../registry/registry.js';
import { exclusive } from '../../rules/exclusive.js';
import { RULES } from '../../rules/index.js';
import type { Test } from '../../subject/issue.js';
import type { Planner } from '../planner.js';
import type { Spec } from '../spec.js';

const RULE_ORDER = new Map(Object.keys(RULES).map((name, index) => [name, index]));

/** Spelt out, so that every check has one shape. */
function addCheck(spec: Spec, { holds, message, placeholders }: Test, rule: string, always: boolean): void {
  spec.checks.push({ holds, message, placeholders, rule, always });
}

export function planRules(planner: Planner, spec: Spec): void {
  const { attributes, field } = spec;
  const typeTest = field?.test?.(spec);
  if (typeTest) addCheck(spec, typeTest, 'type', false);
  if (spec.holdsList && (spec.optionsFor ?? spec.options?.some((option) => option.exclusive)))
    addCheck(spec, exclusive, 'exclusive', false);

  const names = Object.keys(attributes).filter((name) => RULE_ORDER.has(name) && attributes[name] != null);
  for (const name of names.sort((a, b) => RULE_ORDER.get(a)! - RULE_ORDER.get(b)!)) {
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
  if (field || spec.isContainer) planCustomRules(planner, spec);
}

function planCustomRules(planner: Planner, spec: Spec): void {
  const { attributes, field } = spec;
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
