import { numbersAsText, type Linker, type Operand } from '../../expressions/operand.js';
import { refuse, refuseUnknown } from '../../markup/mistakes.js';
import { hooks } from '../../hooks/hooks.js';
import type { Read, Subject } from '../../subject/subject.js';
import type { Unrounded } from '../../values/exact.js';
import { own, type Value } from '../../values/values.js';
import { joinName, type Edge, type Scope, type Spec } from '../spec.js';
import { locate, type Place } from './locate.js';

declare module '../../hooks/hooks.js' {
  interface Hooks {
    linkRows(root: Spec, spec: Spec, found: Edge[]): RowLinker;
  }
}
/** An operator or function as it stands in an attribute, for the checks that need the whole plan. */
export interface Use {
  spec: Spec;
  attribute: string;
  operator: string;
  operands: Operand[];
  result?: Operand;
}

/** The form as far as it has been planned. */
interface Surroundings {
  root: Spec;
  params: Record<string, unknown>;
  uses: Use[];
  marks: Set<string>;
}

/** What repeats add to a linker. */
export interface RowLinker extends Pick<Linker, 'shared' | 'inEachRow' | 'rowNumber'> {
  /** Finds a name among the fields of the rows that `any` or `all` is going through. */
  inFrames(word: string): Operand | undefined;
  knows(word: string): boolean;
  names(): Iterable<string>;
  /** Reads a place that may lie in rows, or be read from one. */
  reference(scope: Scope, place: Place): Operand;
}

/** Looked up at each evaluation, since a server gives each request its own params. */
function param(key: string, fallback: Value): Operand {
  const read: Read = ({ context }) => {
    const value = own(context.params, key) as Value | undefined;
    return value === undefined ? fallback : value;
  };
  return { read, readAsText: (node) => numbersAsText(read(node)), named: true };
}

export const locateIn = (scope: Scope, prefix: string, word: string): Place | undefined =>
  locate(scope, joinName(prefix, word), true) ?? locate(scope, joinName(prefix, word.replaceAll('.', '_')), true);

/** Gives names their meaning for one attribute of `spec`, and adds what they name to `found`. */
export function createLinker(planner: Surroundings, spec: Spec, attribute: string, found: Edge[]): Linker {
  const { root, params } = planner;
  // A group's rules and texts speak of its own fields; whether it shows can only hang on others.
  const nearest =
    spec.isContainer && !spec.isRepeat && !/^(dependency|disabled-if)$/.test(attribute) ? spec : (spec.parent ?? spec);
  const rows = root.scope.repeats.length > 0 ? hooks.linkRows!(root, spec, found) : undefined;

  function search(word: string): [Scope, Place] | undefined {
    for (let outer: Spec | undefined = nearest; outer; outer = outer.parent) {
      const place = locateIn(outer.scope, outer.prefix, word);
      if (place) return [outer.scope, place];
    }
    return undefined;
  }

  function* namesInReach(): Iterable<string> {
    for (let outer: Spec | undefined = nearest; outer; outer = outer.parent) {
      const start = outer.prefix && `${outer.prefix}_`;
      for (const path of outer.scope.named.keys()) if (path.startsWith(start)) yield path.slice(start.length);
    }
    yield* rows?.names() ?? [];
    yield* Object.keys(params);
  }

  function reference(scope: Scope, place: Place): Operand {
    if (rows) return rows.reference(scope, place);
    const { spec: field } = place;
    const find: Read<Subject> = (node) => node.rowAt(0).nodes[field.slot]!;
    found.push({ spec: field, depth: 0 });
    return {
      named: true,
      field,
      find,
      read: (node) => find(node).value,
      readExact: field.isOutput ? (node) => exactValue(find(node)) : undefined,
    };
  }

  return {
    knows: (word) => rows?.knows(word) === true || search(word) !== undefined || Object.hasOwn(params, word),
    name(word) {
      const inFrame = rows?.inFrames(word);
      if (inFrame) return inFrame;
      const result = search(word);
      if (result) return reference(...result);
      if (Object.hasOwn(params, word)) return param(word, null);
      if (root.scope.groups.has(word)) refuse(`"${word}" is a page or group, not a field`);
      refuseUnknown('name', word, namesInReach());
    },
    loose(word) {
      const place = locate(root.scope, word);
      if (place) return reference(root.scope, place);
      return { ...param(word, word), literal: Object.hasOwn(params, word) ? undefined : word };
    },
    shared: rows?.shared ?? ((compile) => compile()),
    inEachRow: (items, compile) =>
      items.field?.type === 'repeat'
        ? rows!.inEachRow(items, compile)
        : refuse('any() and all() start with the name of a repeat'),
    rowNumber: rows?.rowNumber ?? refuseRowNumber,
    inspect: (operator, operands, result) => planner.uses.push({ spec, attribute, operator, operands, result }),
    mark: (mark) => planner.marks.add(mark),
  };
}

export const refuseRowNumber = (): never => refuse('row() is not inside a repeat');

export const exactValue = (output: Subject | undefined): Unrounded => (output?.value == null ? null : output.exact!);
