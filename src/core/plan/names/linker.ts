import { asTest, calculated, condition, exactly, type Linker, type Operand } from '../../expressions/operand.js';
import { didYouMean, refuse, refuseUnknown } from '../../markup/mistakes.js';
import type { Subject } from '../../subject/subject.js';
import { joinName, type Edge, type Scope, type Spec } from '../spec.js';
import { locate, rowScope, type Place } from './locate.js';
import { acrossRows, param, readerOf, remembered } from './readers.js';

/** An operator or function as it stands in an attribute, for the checks that need the whole plan. */
export interface Use {
  spec: Spec;
  attribute: string;
  operator: string;
  operands: Operand[];
  result?: Operand;
}

/** The rows that `any` or `all` is going through. */
interface Frame {
  scope: Scope;
  /** Of the row in which the repeat's name was found. */
  depth: number;
  row?: Subject;
}

/** The form as far as it has been planned. */
interface Surroundings {
  root: Spec;
  params: Record<string, unknown>;
  uses: Use[];
  warn(spec: Spec, attribute: string, cause: string): void;
}

/** Gives names their meaning for one attribute of `spec`, and adds what they name to `found`. */
export function createLinker(planner: Surroundings, spec: Spec, attribute: string, found: Edge[]): Linker {
  const { root, params } = planner;
  const ownDepth = spec.scope.trail.length;
  // A group's rules and texts speak of its own fields; whether it shows can only hang on others.
  const nearest =
    spec.isContainer && !spec.isRepeat && !/^(dependency|disabled-if)$/.test(attribute) ? spec : (spec.parent ?? spec);

  const frames: Frame[] = [];
  /** What has been read that differs from row to row, though no edge says so: a frame's row, or the element's own. */
  let rowsRead: (Frame | undefined)[] = [];

  const locateIn = (scope: Scope, prefix: string, word: string): Place | undefined =>
    locate(scope, joinName(prefix, word), true) ?? locate(scope, joinName(prefix, word.replaceAll('.', '_')), true);

  function search(word: string): [Scope, Place, Frame?] | undefined {
    for (const frame of frames) {
      const place = locateIn(frame.scope, '', word);
      if (place) return [frame.scope, place, frame];
    }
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
    for (const { scope } of frames) yield* scope.named.keys();
    yield* pathsInRows(root.scope, '');
    yield* Object.keys(params);
  }

  function reference(scope: Scope, place: Place, frame?: Frame): Operand {
    const depth = scope.trail.length;
    // Adding or removing a row changes which fields are meant.
    for (const source of [place.spec, ...place.rows.map((row) => row.repeat)])
      found.push({ spec: source, depth: frame?.depth ?? depth });
    const operand = readerOf(depth, place);
    if (frame) rowsRead.push(frame);
    return frame || depth < ownDepth || !operand.find ? acrossRows(operand, frame) : operand;
  }

  return {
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
      const [start, rowsBefore] = [found.length, rowsRead.length];
      const operand = compile();
      const depth = found.slice(start).reduce((deepest, edge) => Math.max(deepest, edge.depth), -1);
      if (depth < 0 || rowsRead.length > rowsBefore || (depth >= ownDepth && frames.length === 0)) return operand;
      const { test, kind, isUndecided } = operand;
      if (!test)
        return {
          ...calculated(remembered(depth, exactly(operand)), kind),
          isUndecided: isUndecided && remembered(depth, isUndecided),
        };
      const [strictly, leniently] = [false, true].map((isLenient) =>
        remembered(depth, (node) => test(node, isLenient)),
      );
      return condition((node, isLenient) => (isLenient ? leniently! : strictly!)(node));
    },
    inEachRow({ field, findAll }, compile) {
      if (field?.type !== 'repeat') refuse('any() and all() start with the name of a repeat');
      const frame: Frame = { scope: rowScope(field as Spec), depth: found.at(-1)!.depth };
      // Only visible rows count, so the rows are worked out first, even where the test names none of their fields.
      found.push({ spec: (field as Spec).children[0]!, depth: frame.depth });
      frames.unshift(frame);
      const test = asTest(compile());
      frames.shift();
      rowsRead = rowsRead.filter((other) => other !== frame);
      return (node, isLenient) => {
        const rows = findAll!(node).flatMap((repeat) =>
          repeat.value ? repeat.rows.filter(({ visible }) => visible) : [],
        );
        node.context.spend?.(rows.length);
        return rows.map((row) => ((frame.row = row), test(node, isLenient)));
      };
    },
    rowNumber() {
      const [frame] = frames;
      const repeat = spec.scope.trail.at(-1);
      rowsRead.push(frame);
      if (frame) return () => frame.row!.number;
      // Removing a row changes the numbers of those after it.
      found.push({ spec: repeat ?? refuse('row() is not inside a repeat'), depth: ownDepth - 1 });
      return (node) => node.rowAt(ownDepth).number;
    },
    inspect(operator, operands, result) {
      const word = operands[0]?.literal;
      if (
        typeof word === 'string' &&
        operands[0]?.named &&
        operands.every((operand) => operand.literal !== undefined)
      ) {
        const meant = didYouMean(word, root.scope.named.keys());
        planner.warn(spec, attribute, `"${word}" names no field or param, so it is read as plain text${meant}`);
      }
      planner.uses.push({ spec, attribute, operator, operands, result });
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
