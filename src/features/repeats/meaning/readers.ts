import type { Operand } from '../../../core/expressions/operand.js';
import { exactValue } from '../../../core/plan/names/linker.js';
import type { Place } from '../../../core/plan/names/locate.js';
import type { Read, Subject } from '../../../core/subject/subject.js';
import type { Unrounded } from '../../../core/values/exact.js';
import { weightOf } from '../../../core/values/values.js';

export function readerOf(depth: number, { rows, spec }: Place): Operand {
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
    return { named: true, field: spec, findAll, read, readExact: spec.isOutput ? inEveryRow(exactValue) : undefined };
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
    findAll,
    read,
    readExact: spec.isOutput ? (node) => exactValue(find(node)) : undefined,
  };
}

/** Works `read` out once for each row that is `depth` repeats deep, until an answer changes. */
export function remembered<T extends Unrounded>(depth: number, read: Read<T>): Read<T> {
  return (node) => {
    const row = node.rowAt(depth);
    const memory = (node.rowAt(0).memory ??= new Map<unknown, Map<Subject, Unrounded>>());
    const results = memory.get(read) ?? new Map<Subject, Unrounded>();
    if (!results.has(row)) memory.set(read, results.set(row, read(node)));
    return results.get(row) as T;
  };
}

/**
 * Reading many rows, or one long answer from many rows, can cost far more than the post's own size, so it is counted.
 * With `from`, it is read in the row that `any` or `all` has come to.
 */
export function acrossRows(operand: Operand, from?: { row?: Subject }): Operand {
  const counted =
    <T>(read: Read<T>): Read<T> =>
    (node) => {
      const value = read(from?.row ?? node);
      node.context.spend?.(weightOf(value));
      return value;
    };
  const { read, readExact, findAll } = operand;
  return { ...operand, read: counted(read), readExact: readExact && counted(readExact), findAll: counted(findAll!) };
}
