import { compileCondition } from '../../../core/expressions/compile.js';
import { readText } from '../../../core/markup/attributes.js';
import { readOptionElement, readOptions } from '../../../core/plan/options.js';
import type { Planner } from '../../../core/plan/planner.js';
import type { Spec } from '../../../core/plan/spec.js';
import { hooks } from '../../../core/hooks/hooks.js';
import { settingOf } from '../../../core/registry/registry.js';
import type { Option, Read } from '../../../core/subject/subject.js';

declare module '../../../core/hooks/hooks.js' {
  interface Hooks {
    /** Plans `options-from`. `around` puts the field's own options around those that are shared. */
    planShared(planner: Planner, spec: Spec, key: string, around: (shared: Option[]) => Option[]): void;
  }
}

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
  planner.attempt(
    spec,
    'options-from',
    (key) => hooks.planShared?.(planner, spec, readText(key).trim(), around),
    from ?? null,
  );
  spec.hasConditionalOptions = children.some(({ conditions, bars }) => conditions.length + bars.length > 0);
  if (spec.options.length === 0 && !from && (listed || !spec.attributes.options))
    planner.report(spec, 'options', 'no options; add <option> children or this attribute');
}
