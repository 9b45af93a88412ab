import { valueOf } from '../core/state/collect.js';
import type { FormNode } from '../core/state/form-node.js';
import { toJson, type FormJson } from '../core/state/to-json.js';
import { own, type Value, type Values } from '../core/values/values.js';

export interface ResultIssue {
  /** The full name; `""` for the body as a whole. */
  name: string;
  rule: string;
  message: string;
}

export interface Nested {
  [name: string]: Value | Nested | Nested[];
}

/** The verdict on one post. */
export class Result {
  readonly valid: boolean;
  /** Full name to message. */
  readonly errors: Record<string, string>;
  readonly #root: FormNode;
  readonly #lang: string;
  readonly #isRead: boolean;
  #nested: Nested | undefined;

  /** @internal */
  constructor(
    /** The typed values of the visible fields, by full name. Empty if the body could not be read. */
    readonly values: Values,
    /** In source order. */
    readonly issues: ResultIssue[],
    /** The posted keys that name no field. */
    readonly unknown: string[],
    root: FormNode,
    lang: string,
    isRead: boolean,
  ) {
    this.valid = issues.length === 0;
    this.errors = this.valid ? {} : Object.fromEntries(issues.map(({ name, message }) => [name, message]));
    this.#root = root;
    this.#lang = lang;
    this.#isRead = isRead;
  }

  /**
   * The filling-in that was judged.
   * @internal
   */
  static rootOf(result: Result): FormNode {
    return result.#root;
  }

  /** The values as objects by page and group, and arrays of rows. Made when it is first read. */
  get nested(): Nested {
    return (this.#nested ??= this.#isRead ? nest(this.#root, {}, '') : {});
  }

  /** The visible pages and their elements, as `toJSON()` gives them in a browser. */
  toJSON(): FormJson {
    const hasName = ({ spec }: FormNode): boolean =>
      spec.hasValue || (!spec.field && !spec.scope.named.get(spec.path)?.field && (spec.name !== '' || !spec.parent));
    return toJson(this.#root, this.#lang, (node) =>
      node.visible && hasName(node) ? own(this.errors, node.fullName) : undefined,
    );
  }
}

/** A result whose `values` and `nested` have the printed types once `valid` is known to be true. */
export type TypedResult<V, N> = string extends keyof V
  ? Result
  : Omit<Result, 'valid' | 'values' | 'nested'> &
      Readonly<{ valid: true; values: V; nested: N } | { valid: false; values: Values; nested: Nested }>;

function nest(container: FormNode, into: Nested, prefix: string): Nested {
  for (const node of container.children.filter(({ visible }) => visible)) {
    const { name, path, scope, type, hasValue, isContainer } = node.spec;
    const key = prefix + name;
    if (hasValue) into[key] = valueOf(node);
    else if (type === 'repeat') into[key] = node.rows.filter(({ visible }) => visible).map((row) => nest(row, {}, ''));
    else if (!name || !isContainer) nest(node, into, prefix);
    // A field has this name too, so the group's own fields stand beside it, under their longer names.
    else if (scope.named.has(path)) nest(node, into, `${key}_`);
    else into[key] = nest(node, (own(into, key) as Nested | undefined) ?? {}, '');
  }
  return into;
}
