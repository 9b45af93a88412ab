import { readText } from '../../markup/attributes.js';
import type { Planner } from '../planner.js';
import { joinName, Scope, Spec } from '../spec.js';
import { ROW_WORDS } from '../vocabulary.js';
import { locate } from './locate.js';

/** Makes a spec of every element below `parent`, named in full, and adds it to `all` in source order. */
export function planElements(planner: Planner, parent: Spec, all: Spec[]): void {
  for (const definition of parent.definition.children) {
    const spec = new Spec(definition, parent.scope, parent);
    all.push(spec);
    nameElement(planner, spec, parent.prefix);
    if (spec.isRepeat) {
      // These speak of a row's own fields.
      const attributes = Object.fromEntries(ROW_WORDS.map((name) => [name, spec.attributes[name]]));
      const row = new Spec(
        { ...definition, type: 'row', attributes, swallowed: undefined, slots: undefined },
        new Scope(spec),
        spec,
      );
      all.push(row);
      planElements(planner, row, all);
    } else planElements(planner, spec, all);
  }
  parent.end = parent.scope.specs.length;
}

function nameElement(planner: Planner, spec: Spec, prefix: string): void {
  const { scope, type, isRepeat, isOutput } = spec;
  const holdsAnswers = isRepeat || spec.field !== undefined;
  let name = readText(spec.attributes.name).trim();
  const path = joinName(prefix, name);
  const mistakeCount = planner.mistakes.length;
  if (!name) {
    if (holdsAnswers && !isOutput) planner.report(spec, 'name', 'missing, so its answer has nowhere to go');
  } else if (name === '__proto__' || path === '__proto__')
    planner.report(spec, 'name', 'JavaScript reserves this name');
  else if (holdsAnswers && scope.named.has(path))
    planner.report(spec, 'name', `another field has the full name "${path}"`);
  else if (type === 'page' && scope.groups.has(path))
    planner.report(spec, 'name', `another page or group has the name "${path}"`);
  if (planner.mistakes.length > mistakeCount) name = '';
  // Without a name of its own, a repeat's rows would take their names from its group.
  if (isRepeat) name ||= `rows${spec.slot}`;

  spec.name = name;
  spec.path = joinName(prefix, name);
  spec.prefix = spec.isContainer && !isRepeat ? spec.path : prefix;
  if (!name) return;
  if (holdsAnswers) scope.named.set(spec.path, spec);
  else if (spec.isContainer) scope.groups.add(path);
  if (isRepeat) scope.repeats.push(spec);
  spec.hasValue = spec.field !== undefined;
}

/** Finds names that a row of a repeat would also have, and gives back the fields by `submit-as` key. */
export function planPostedKeys(planner: Planner, all: Spec[]): Map<string, Spec> {
  const byKey = new Map<string, Spec>();
  for (const spec of all) {
    if (!spec.hasValue) continue;
    const { scope, path } = spec;
    if (scope.repeats.length > 0) {
      scope.named.delete(path);
      spec.hasValue = !locate(scope, path);
      if (spec.hasValue) scope.named.set(path, spec);
      else planner.report(spec, 'name', `a row of a repeat has the full name "${path}"`);
    }

    const key = readText(spec.attributes['submit-as']).trim();
    if (!key) continue;
    const holder = byKey.get(key) ?? locate(scope, key)?.spec ?? spec;
    if (scope.trail.length > 0) planner.report(spec, 'submit-as', 'every row of the repeat would post the same key');
    else if (holder !== spec) planner.report(spec, 'submit-as', `"${holder.path}" has the key "${key}" too`);
    else byKey.set((spec.postedKey = key), spec);
  }
  return byKey;
}
