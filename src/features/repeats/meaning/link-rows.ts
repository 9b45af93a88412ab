import { asTest, calculated, condition, exactly, type Operand } from '../../../core/expressions/operand.js';
import { locateIn, refuseRowNumber, type RowLinker } from '../../../core/plan/names/linker.js';
import { rowScope, type Place } from '../../../core/plan/names/locate.js';
import type { Edge, Scope, Spec } from '../../../core/plan/spec.js';
import type { Subject } from '../../../core/subject/subject.js';
import { acrossRows, readerOf, remembered } from './readers.js';

/** The rows that `any` or `all` is going through. */
interface Frame {
  scope: Scope;
  /** Of the row in which the repeat's name was found. */
  depth: number;
  row?: Subject;
}

function* pathsInRows(scope: Scope, start: string): Iterable<string> {
  for (const repeat of scope.repeats) {
    const inner = rowScope(repeat);
    for (const path of inner.named.keys()) yield `${start}${repeat.path}.${path}`;
    yield* pathsInRows(inner, `${start}${repeat.path}.`);
  }
}

export function linkRows(root: Spec, spec: Spec, found: Edge[]): RowLinker {
  const ownDepth = spec.scope.trail.length;
  const frames: Frame[] = [];
  /** What has been read that differs from row to row, though no edge says so: a frame's row, or the element's own. */
  let rowsRead: (Frame | undefined)[] = [];
  const frameWith = (word: string): Frame | undefined => frames.find(({ scope }) => locateIn(scope, '', word));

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
    reference,
    knows: (word) => frameWith(word) !== undefined,
    inFrames(word) {
      const frame = frameWith(word);
      return frame && reference(frame.scope, locateIn(frame.scope, '', word)!, frame);
    },
    names: () => [...frames.flatMap(({ scope }) => [...scope.named.keys()]), ...pathsInRows(root.scope, '')],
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
      found.push({ spec: repeat ?? refuseRowNumber(), depth: ownDepth - 1 });
      return (node) => node.rowAt(ownDepth).number;
    },
  };
}
