import { calculated, exactly, numbersAsText, type Linker, type Operand } from '../expressions/operand.js';
import { didYouMean, refuse, refuseUnknown } from '../markup/mistakes.js';
import type { Read, Subject } from '../subject/subject.js';
import type { Unrounded } from '../values/arithmetic.js';
import { own, weightOf, type Value } from '../values/values.js';
import { locate, rowScope, type Place } from './locate.js';
import { joinName, type Edge, type Scope, type Spec } from './spec.js';

/** Sees the operands of each comparison, for checks that only a server or the command makes. */
export type Inspector = (spec: Spec, attribute: string, operator: string, operands: Operand[]) => void;

/** The form as far as it has been planned. */
interface Surroundings {
  root: Spec;
  params: Record<string, unknown>;
  inspect?: Inspector;
  warn(spec: Spec, attribute: string, cause: string): void;
}

/** Gives names their meaning for one attribute of `spec`, and adds what they name to `found`. */
export function createLinker(planner: Surroundings, spec: Spec, attribute: string, found: Edge[]): Linker {
  const { root, params } = planner;
  const ownDepth = spec.scope.trail.length;
  // A group's rules and texts speak of its own fields; whether it shows can only hang on others.
  const nearest = spec.isContainer && !spec.isRepeat && attribute !== 'dependency' ? spec : (spec.parent ?? spec);

  function search(word: string): [Scope, Place] | undefined {
    for (let outer: Spec | undefined = nearest; outer; outer = outer.parent) {
      const { scope, prefix } = outer;
      const place =
        locate(scope, joinName(prefix, word), true) ?? locate(scope, joinName(prefix, word.replaceAll('.', '_')), true);
      if (place) return [scope, place];
    }
    return undefined;
  }

  function* namesInReach(): Iterable<string> {
    for (let outer: Spec | undefined = nearest; outer; outer = outer.parent) {
      const start = outer.prefix && `${outer.prefix}_`;
      for (const path of outer.scope.named.keys()) if (path.startsWith(start)) yield path.slice(start.length);
    }
    yield* pathsInRows(root.scope, '');
    yield* Object.keys(params);
  }

  function reference(scope: Scope, place: Place): Operand {
    const depth = scope.trail.length;
    // Adding or removing a row changes which fields are meant.
    for (const source of [place.spec, ...place.rows.map((row) => row.repeat)]) found.push({ spec: source, depth });
    const operand = readerOf(depth, place);
    return depth < ownDepth || !operand.find ? metered(operand) : operand;
  }

  return {
    lenient: false,
    knows: (word) => search(word) !== undefined || Object.hasOwn(params, word),
    name(word) {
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
    shared(compile) {
      const start = found.length;
      const operand = compile();
      const depth = found.slice(start).reduce((deepest, edge) => Math.max(deepest, edge.depth), -1);
      return depth >= 0 && depth < ownDepth ? calculated(remembered(depth, exactly(operand))) : operand;
    },
    inspect(operator, operands) {
      const word = operands[0]?.literal;
      if (
        typeof word === 'string' &&
        operands[0]?.named &&
        operands.every((operand) => operand.literal !== undefined)
      ) {
        const meant = didYouMean(word, root.scope.named.keys());
        planner.warn(spec, attribute, `"${word}" names no field or param, so it is read as plain text${meant}`);
      }
      planner.inspect?.(spec, attribute, operator, operands);
    },
  };
}

function* pathsInRows(scope: Scope, start: string): Iterable<string> {
  for (const repeat of scope.repeats) {
    const inner = rowScope(repeat);
    for (const path of inner.named.keys()) yield `${start}${repeat.path}.${path}`;
    yield* pathsInRows(inner, `${start}${repeat.path}.`);
  }
}

/** Looked up at each evaluation, since a server gives each request its own params. */
function param(key: string, fallback: Value): Operand {
  const read: Read = ({ context }) => {
    const value = own(context.params, key) as Value | undefined;
    return value === undefined ? fallback : value;
  };
  return { read, readAsText: (node) => numbersAsText(read(node)), named: true };
}

function readerOf(depth: number, { rows, spec }: Place): Operand {
  const { slot } = spec;
  const findAll: Read<Subject[]> = (node) =>
    rows
      .reduce(
        (outer, { repeat, number }) =>
          outer.flatMap((row) => {
            const inner = row.nodes[repeat.slot]!.rows;
            return number ? inner.slice(number - 1, number) : inner;
          }),
        [node.rowAt(depth)],
      )
      .map((row) => row.nodes[slot]!);

  if (rows.some(({ number }) => number === 0)) {
    const inEveryRow = (pick: Read<Unrounded>): Read<Unrounded> =>
      remembered(depth, (node) => findAll(node).flatMap((each) => (each.visible ? pick(each) : [])));
    const read = inEveryRow(({ value }) => value) as Read;
    return { named: true, field: spec, read, readExact: spec.isOutput ? inEveryRow(exactValue) : undefined };
  }
  const find: Read<Subject | undefined> =
    rows.length > 0
      ? (node) =>
          rows.reduce<Subject | undefined>(
            (row, { repeat, number }) => row?.nodes[repeat.slot]!.rows[number - 1],
            node.rowAt(depth),
          )?.nodes[slot]
      : (node) => node.rowAt(depth).nodes[slot];
  const read: Read =
    rows.length > 0 ? (node) => find(node)?.value ?? null : (node) => node.rowAt(depth).nodes[slot]!.value;
  return {
    named: true,
    field: spec,
    find,
    read,
    readExact: spec.isOutput ? (node) => exactValue(find(node)) : undefined,
  };
}

const exactValue = (output: Subject | undefined): Unrounded => (output?.value == null ? null : output.exact!);

/** Works `read` out once for each row that is `depth` repeats deep, until an answer changes. */
function remembered(depth: number, read: Read<Unrounded>): Read<Unrounded> {
  return (node) => {
    const row = node.rowAt(depth);
    const memory = (node.rowAt(0).memory ??= new Map<unknown, Map<Subject, Unrounded>>());
    const results = memory.get(read) ?? new Map<Subject, Unrounded>();
    if (!results.has(row)) memory.set(read, results.set(row, read(node)));
    return results.get(row)!;
  };
}

/** Reading many rows, or one long answer from many rows, can cost far more than the post's own size. */
function metered(operand: Operand): Operand {
  const meter =
    <T>(read: Read<T>): Read<T> =>
    (node) => {
      const value = read(node);
      node.context.spend?.(weightOf(value));
      return value;
    };
  return { ...operand, read: meter(operand.read), readExact: operand.readExact && meter(operand.readExact) };
}
