import { readText } from '../markup/attributes.js';
import { postStyleOf } from '../markup/post-style.js';
import type { FormNode } from '../state/form-node.js';
import { isRecord, toList } from '../values/values.js';
import { pathOf } from './keys.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    /** Moves the errors of pages and groups with no name from the element around them to their own. */
    placeUnnamed(errors: ServerError[], root: FormNode, languageOf: (node: FormNode) => string): ServerError[];
  }
}

/** One message of a server's. It has no node if it names no visible element. */
export interface ServerError {
  key: string;
  node?: FormNode;
  /** Empty where the server gave no words. */
  text: string;
}

/** Django, its REST framework and Rails put the errors of a whole object under `__all__`, `non_field_errors` and `base`. */
const ABOUT_THE_WHOLE = /^(all|nonfielderrors|base)$/;

/** ASP.NET answers `first_name` with `$.FirstName`. */
const stepsIn = (key: string): string[] =>
  key
    .toLowerCase()
    .replace(/[_$-]/g, '')
    .match(/[^.[\]]+/g) ?? [];

type Find = (key: string) => FormNode | undefined;

/** Finds a visible element by its full name, its posted key, or its path with rows from 0. */
function finder(root: FormNode): Find {
  const exact = new Map<string, FormNode>();
  const loose = new Map<string, FormNode>();
  const inModel = new Map<string, FormNode | undefined>();
  const hasBrackets = postStyleOf(root.spec.attributes) === 'brackets';
  root.walkVisible((node) => {
    const { spec, fullName } = node;
    if (!spec.hasValue && !node.number && !(spec.isContainer && spec.name && spec.parent && !exact.has(fullName)))
      return;
    const path = pathOf(node).join('.');
    for (const key of [fullName, spec.postedKey ?? fullName]) exact.set(key, node);
    for (const key of [fullName, spec.postedKey ?? path, path]) loose.set(stepsIn(key).join(), node);
    // Rails is posted `user[email]`, and answers for `email`.
    const inner = stepsIn(spec.postedKey ?? (hasBrackets ? path : ''))
      .slice(1)
      .join();
    if (inner) inModel.set(inner, inModel.has(inner) ? undefined : node);
  });
  return (key) => exact.get(key) ?? loose.get(stepsIn(key).join()) ?? inModel.get(stepsIn(key).join());
}

function collect(errors: unknown, find: Find): ServerError[] {
  const found: ServerError[] = [];
  const join = (key: string, step: string | number): string => (key ? `${key}.${step}` : String(step));

  /** `tags.0` is an item of a field, and `home.__all__` is the group. */
  function locate(key: string): FormNode | undefined {
    const steps = stepsIn(key).slice(0, 32);
    let node = find(key);
    for (let step; !node && (step = steps.pop());) {
      const outer = find(steps.join('.'));
      if (outer?.spec.field || ABOUT_THE_WHOLE.test(step)) node = outer;
    }
    return node;
  }

  function visit(value: unknown, key: string, index?: number): void {
    const inner = index === undefined ? key : join(key, index);
    if (Array.isArray(value)) return value.forEach((item, place) => visit(item, inner, place));
    if (!isRecord(value)) {
      if (value) found.push({ key, node: locate(key), text: value === true ? '' : readText(value) });
      return;
    }
    const text = value.message ?? value.msg ?? value.detail;
    const named = toList<unknown>(value.field ?? value.path ?? value.param)
      .map(readText)
      .join('.');
    // An object may also be keyed by fields, one of which is called "message".
    const isOneError = typeof text === 'string' && (find(named) ?? (inner && !find(join(inner, 'message'))));
    if (isOneError) visit(text || true, named || key);
    else for (const [step, item] of Object.entries(value)) visit(item, join(inner, step));
  }

  visit(errors, '');
  return found;
}

/** Reads errors in any of the shapes that docs/sending.md lists. */
export function readErrors(errors: unknown, root: FormNode): ServerError[] {
  let find: Find | undefined;
  return collect(errors, (key) => (find ??= finder(root))(key));
}
