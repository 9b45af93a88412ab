export interface Limits {
  /** Bytes of text in a body. */
  text: number;
  /** Bytes of files in a body. */
  files: number;
  /** Characters in one value. */
  value: number;
  /** Keys in a body, and rows in all its repeats together. */
  keys: number;
  /** Levels of objects and arrays in a body. */
  depth: number;
  /** Fields and other elements in the rows of all repeats together. */
  elements: number;
  /** Items, and pieces of 32 characters, that a server reads across rows for one post. */
  steps: number;
  /** Characters that a post's rows, and the answers that texts repeat, may add to a server's page or messages. */
  drawn: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  text: 2 ** 20,
  files: 25 * 2 ** 20,
  value: 100_000,
  keys: 20_000,
  depth: 32,
  elements: 100_000,
  steps: 5_000_000,
  drawn: 2_000_000,
};
