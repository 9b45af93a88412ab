import { locate, rowScope } from '../../core/plan/names/locate.js';
import type { Plan } from '../../core/plan/plan.js';
import { joinName, type Scope, type Spec } from '../../core/plan/spec.js';
import { splitKey } from '../../core/post/keys.js';
import { isRecord, toList } from '../../core/values/values.js';
import type { Post } from './entries.js';

const isIndex = (step: string): boolean => /^\d+$/.test(step);
const isBranch = (value: unknown): value is Post => isRecord(value) || Array.isArray(value);
const asPath = (steps: string[]): string => steps.join('[');

/** Gives a post with full names in place of its bracketed keys, raw or as a back end has parsed them. */
export function bracketReader({ root, postedKeys }: Plan): (post: Post) => Post {
  /** Fields whose key is not the way through their groups, such as `submit-as="user[email]"`. */
  const aliases = new Map<string, Spec>();
  const waysToAliases = new Set<string>();
  const alias = (steps: string[], spec: Spec): void => {
    aliases.set(asPath(steps), spec);
    for (let count = 1; count < steps.length; count++) waysToAliases.add(asPath(steps.slice(0, count)));
  };
  for (const [key, spec] of postedKeys) alias(splitKey(key), spec);
  for (const [path, spec] of root.scope.named) {
    if (!spec.name.includes('[')) continue;
    alias(splitKey(path), spec);
    alias([...groupsAround(spec), ...splitKey(spec.name)], spec);
  }
  const isKnown = (key: string): boolean => postedKeys.has(key) || locate(root.scope, key) !== undefined;
  const needsReading = (key: string): boolean =>
    (key.includes('[') || (aliases.size > 0 && (aliases.has(key) || waysToAliases.has(key)))) && !isKnown(key);

  return (post) => {
    if (!Object.keys(post).some(needsReading)) return post;
    const read = Object.create(null) as Post;
    const found = new Map<string, unknown[]>();
    const rowCounts = new Map<string, number>();
    const put = (name: string, value: unknown): void => void (found.get(name)?.push(value) ?? found.set(name, [value]));

    /** Takes the aliased fields out of a parsed value, and gives what is left of it. */
    function pluck(steps: string[], value: unknown): unknown {
      const spec = aliases.get(asPath(steps));
      if (spec) return put(spec.path, value);
      if (!waysToAliases.has(asPath(steps)) || !isBranch(value)) return value;
      const rest = Object.entries(value)
        .map(([step, inner]) => [step, pluck([...steps, step], inner)] as const)
        .filter(([, inner]) => inner !== undefined);
      return rest.length > 0 ? Object.fromEntries(rest) : undefined;
    }

    for (const [key, value] of Object.entries(post)) {
      if (value === undefined) continue;
      const steps = needsReading(key) ? splitKey(key) : [];
      const listed = isIndex(steps.at(-1) ?? '') ? aliases.get(asPath(steps.slice(0, -1))) : undefined;
      const rest = listed?.holdsList ? put(listed.path, value) : steps.length > 0 ? pluck(steps, value) : value;
      if (rest === undefined) continue;
      const place = steps.length > 1 ? follow(root.scope, steps) : undefined;
      if (!place || (place.rowCount && rest !== '')) read[key] = rest;
      else if (place.rowCount) rowCounts.set(place.name, Math.max(place.rowCount, rowCounts.get(place.name) ?? 0));
      else put(place.name, rest);
    }

    for (const [name, count] of rowCounts) read[name] ??= count;
    for (const [name, values] of found) {
      if (read[name] !== undefined) values.push(read[name]);
      read[name] = values.length > 1 ? values.flatMap(toList) : values[0];
    }
    return read;
  };
}

function groupsAround({ parent }: Spec): string[] {
  return parent?.parent ? [...groupsAround(parent), ...(parent.isContainer ? splitKey(parent.name) : [])] : [];
}

/** The full name that the steps lead to. If they end at a row, that of its repeat, and the rows up to that one. */
function follow(scope: Scope, steps: string[]): { name: string; rowCount?: number } | undefined {
  let row = '';
  let path = '';
  for (const [place, step] of steps.entries()) {
    const spec = findNamed(scope, path);
    const isLast = place === steps.length - 1;
    if (spec?.holdsList && isLast && isIndex(step)) break;
    if (spec?.isRepeat && isIndex(step)) {
      // Past any repeat's `max`, and still written in digits.
      const number = Math.min(Number(step) + 1, 1e15);
      if (isLast) return { name: joinName(row, spec.path), rowCount: number };
      [row, path, scope] = [joinName(row, `${spec.path}_${number}`), '', rowScope(spec)];
    } else if ((path = joinName(path, step)).length > LONGEST_NAME) return undefined;
  }
  const spec = findNamed(scope, path);
  return spec && { name: joinName(row, spec.path) };
}

const LONGEST_NAME = 2000;
const bracketedNames = new WeakMap<Scope, Map<string, Spec>>();

/** A field's own name may have brackets, as in `name="tags[]"`. */
function findNamed(scope: Scope, path: string): Spec | undefined {
  if (!bracketedNames.has(scope))
    bracketedNames.set(scope, new Map([...scope.named].map(([name, spec]) => [splitKey(name).join('_'), spec])));
  return scope.named.get(path) ?? bracketedNames.get(scope)!.get(path);
}
