import type { Meaning } from '../../../core/extending/meaning.js';
import { readText } from '../../../core/markup/attributes.js';
import { refuse, refuseUnknown } from '../../../core/markup/mistakes.js';
import { readOptions } from '../../../core/plan/options.js';
import type { Planner } from '../../../core/plan/planner.js';
import type { Spec } from '../../../core/plan/spec.js';
import { guarded } from '../../../core/registry/guarded.js';
import type { Context, Option } from '../../../core/subject/subject.js';
import { own } from '../../../core/values/values.js';
import { countries } from './countries.js';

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
    return last[slot][1];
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

export const meaning: Meaning = { hooks: { planShared } };
