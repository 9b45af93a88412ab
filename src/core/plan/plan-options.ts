import { compileCondition } from '../expressions/compile.js';
import { readText } from '../markup/attributes.js';
import { refuse, refuseUnknown } from '../markup/mistakes.js';
import { guarded } from '../registry/guarded.js';
import type { Context, Option, Read } from '../subject/subject.js';
import { own } from '../values/values.js';
import { countries } from './countries.js';
import { readOptionElement, readOptions } from './options.js';
import type { Planner } from './planner.js';
import type { Spec } from './spec.js';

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
  planner.attemptSetting(spec, 'options-from', (key) => planShared(planner, spec, readText(key).trim(), around));
  spec.hasConditionalOptions = children.some(({ conditions, bars }) => conditions.length + bars.length > 0);
  if (spec.options.length === 0 && !spec.setting('options-from') && (listed || !spec.attributes.options))
    planner.report(spec, 'options', 'no options; add <option> children or this attribute');
}

/** A server gives each request its own params, so the options are read again whenever that entry is another. */
function planShared(planner: Planner, spec: Spec, key: string, around: (shared: Option[]) => Option[]): void {
  // Such a param is that field's starting value.
  const namesField = planner.root.scope.named.has(key);
  if (key !== 'countries' && namesField) refuse(`"${key}" is a field. Give the param another name`);
  if (key !== 'countries' && !Object.hasOwn(planner.params, key))
    refuseUnknown('param', key, ['countries', ...Object.keys(planner.params)]);
  const sourceIn = (params: Context['params'], lang?: string): unknown =>
    (namesField ? undefined : own(params, key)) ?? (key === 'countries' ? countries(lang) : null);

  // The last with a language and the last without, since a browser asks for both in turn.
  const last: [source: unknown, options: Option[]][] = [];
  const read = (source: unknown, slot: number): Option[] => {
    if (last[slot]?.[0] !== source) last[slot] = [source, around(readOptions(source))];
    return last[slot]![1];
  };
  spec.options = read(sourceIn(planner.params), 0);
  spec.optionsFor = (params, lang) => guarded(() => read(sourceIn(params, lang), lang ? 1 : 0)) ?? around([]);
}
