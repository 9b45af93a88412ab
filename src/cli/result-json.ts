import type { Result } from '../server/index.js';

/** The result's own `toJSON()` is the page tree, which is not what a back end wants. A file is given as its name, size and type. */
export function resultJson({ valid, values, errors, issues, unknown, nested }: Result): string {
  const describeFile = (_key: string, value: unknown): unknown =>
    value instanceof Blob ? { name: (value as File).name, size: value.size, type: value.type } : value;
  return JSON.stringify({ valid, values, errors, issues, unknown, nested }, describeFile, 2);
}
