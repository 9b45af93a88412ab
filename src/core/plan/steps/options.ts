import { compileCondition } from '../../expressions/compile.js';
import { readText } from '../../markup/attributes.js';
import { refuse, refuseUnknown } from '../../markup/mistakes.js';
import { guarded } from '../../registry/guarded.js';
import { settingOf } from '../../registry/registry.js';
import type { Context, Option, Read } from '../../subject/subject.js';
import { own } from '../../values/values.js';
import { countries } from '../countries.js';
import { readOptionElement, readOptions } from '../options.js';
import type { Planner } from '../planner.js';
import type { Spec } from '../spec.js';

export function planOptions(planner: Planner, spec: Spec): void {
  const listed = planner.attempt(spec, 'options', readOptions);
  const isDropDown = spec.type === 'select-field' && !spec.holdsList;
  const children = spec.definition.options.map((element) => {
    const tests = (name: string): Read<boolean | null>[] =>
      [element.attributes[name], element.group?.[name]].flatMap(
        (source) => planner.link('inputs', spec, `option ${name}`, compileCondition, source ?? null) ?? [],
      );
    return { ...readOptionElement(element, isDropDown), conditions: tests('dependency'), bars: tests('disabled-if') };
  });
  const around = (shared: Option[]): Option[] => [...(listed ?? []), ...shared, ...children];

  spec.options = around([]);
  // An author's own field may read this attribute itself, but not if it would then have no options.
  const from = spec.options.length > 0 ? spec.setting('options-from') : settingOf(spec.attributes, 'options-from');
  planner.attempt(spec, 'options-from', (key) => planShared(planner, spec, readText(key).trim(), around), from ?? null);
  spec.hasConditionalOptions = children.some(({ conditions, bars }) => conditions.length + bars.length > 0);
  if (spec.options.length === 0 && !from && (listed || !spec.attributes.options))
    planner.report(spec, 'options', 'no options; add <option> children or this attribute');
}

/** A server gives each request its own params, so each filling-in has its own options. */
function planShared(planner: Planner, spec: Spec, key: string, around: (shared: Option[]) => Option[]): void {
  // Such a param is that field's starting value.
  const namesField = planner.root.scope.named.has(key);
  if (key !== 'countries' && namesField) refuse(`"${key}" is a field. Give the param another name`);
  if (key !== 'countries' && !Object.hasOwn(planner.params, key))
    refuseUnknown('param', key, ['countries', ...Object.keys(planner.params)]);
  const sourceIn = (params: Context['params'], lang?: string): unknown =>
    (namesField ? undefined : own(params, key)) ?? (key === 'countries' ? countries(lang) : null);

  // The last with a language and the last without, since a browser asks for both in turn.
  const last: [json: string, options: Option[]][] = [];
  const read = (params: Context['params'], lang?: string): Option[] => {
    const source = sourceIn(params, lang);
    const slot = lang ? 1 : 0;
    // Compared by content, since a server may change its list in place between two posts.
    const json = readText(source);
    if (last[slot]?.[0] !== json) last[slot] = [json, around(readOptions(source))];
    return last[slot]![1];
  };
  const byFilling = new WeakMap<Context, Map<string | undefined, Option[]>>();
  spec.options = read(planner.params);
  spec.optionsFor = (context, lang) => {
    const byLanguage = byFilling.get(context) ?? new Map<string | undefined, Option[]>();
    if (!byLanguage.has(lang))
      byFilling.set(context, byLanguage.set(lang, guarded(() => read(context.params, lang)) ?? around([])));
    return byLanguage.get(lang)!;
  };
}
