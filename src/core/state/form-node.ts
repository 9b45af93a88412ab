import type { Unrounded } from '../expressions/arithmetic.js';
import type { Limits } from '../limits.js';
import { joinName, type Spec } from '../plan/spec.js';
import type { Issue } from '../rules/rule.js';
import type { Value } from '../values.js';

/** What one filling-in of a form has besides its answers. */
export interface Context {
  params: Record<string, unknown>;
  limits: Limits;
  today: () => string;
  /** Told of work that the size of a post does not bound. A server throws from it at its limit. */
  spend?: (steps: number) => void;
  /** Whether a field that a post leaves out is unanswered, and not at its default. */
  isOmittedWhenEmpty?: (spec: Spec) => boolean;
}

// Shared by all that have no nodes or rows, which is nearly every node.
const NONE: FormNode[] = [];

/**
 * One element of one filling-in. An element inside a repeat has a node in each row.
 * A server makes every node anew for each post, so what few of them need is optional and costs the others nothing.
 */
export class FormNode {
  /** The form or row that this belongs to; for those two, itself. */
  readonly row: FormNode;
  /** Of a form or row: its nodes by slot. */
  readonly nodes: FormNode[];
  /** Of a repeat: its rows, those beyond its `count` included. */
  readonly rows: FormNode[];
  /** Of a row: its place, from 1. */
  number = 0;
  /** Of a row that params gave starting values: the number that it had there. */
  origin?: number;
  /** Of a repeat: the origins of the rows that were removed. */
  removed?: number[];

  /** As typed, assigned or posted. While `undefined`, `initial` stands in. */
  answer: unknown = undefined;
  /** The language that a person typed the answer in. */
  typedIn?: string;
  initial: unknown;

  /** Whether its own dependency holds. */
  holds = true;
  visible = false;
  /** The answer as its type, visible or not. Of a repeat: the number of rows to show. */
  own: Value = null;
  /** What expressions read: null unless it is visible and enabled. */
  value: Value = null;
  /** Of an output: its result before rounding. */
  exact?: Unrounded;
  /** Of the form: results that rows share, by what was worked out and for which row. */
  memory?: Map<unknown, Map<FormNode, Unrounded>>;
  /** Why the answer could not be read. */
  problem: Issue | undefined = undefined;
  /** For each option, whether it shows. Left out where none has a dependency. */
  offered?: boolean[];

  constructor(
    readonly spec: Spec,
    readonly parent: FormNode | undefined,
    readonly context: Context,
  ) {
    const opensScope = spec.slot === 0;
    this.row = opensScope ? this : parent!.row;
    this.nodes = opensScope ? new Array<FormNode>(spec.scope.specs.length) : NONE;
    this.rows = spec.isRepeat ? [] : NONE;
    this.initial = spec.initial;
  }

  get fullName(): string {
    const { row, spec } = this;
    return row.parent ? joinName(`${row.parent.fullName}_${row.number}`, spec.path) : spec.path;
  }

  get children(): FormNode[] {
    return this.spec.isRepeat ? this.rows : this.spec.children.map((child) => this.row.nodes[child.slot]!);
  }

  /** The answer before it is read. */
  get given(): unknown {
    return this.answer === undefined ? this.initial : this.answer;
  }

  /** The row that is `depth` repeats deep on the way to this node; at 0, the form. */
  rowAt(depth: number): FormNode {
    let { row } = this;
    while (row.parent && row.spec.scope.trail.length > depth) row = row.parent.row;
    return row;
  }

  /** Visits this node and all below it in source order, but nothing below one for which `visit` gives false. */
  walk(visit: (node: FormNode) => unknown): void {
    if (visit(this) !== false && this.spec.children.length > 0) for (const child of this.children) child.walk(visit);
  }

  walkVisible(visit: (node: FormNode) => void): void {
    if (!this.visible) return;
    visit(this);
    for (const row of this.rows) row.walkVisible(visit);
    // Slots are in source order, so all that is below this in its own row is one run of them.
    const { nodes } = this.row;
    for (let slot = this.spec.slot + 1; slot < this.spec.end; slot++) {
      const node = nodes[slot]!;
      if (node.rows !== NONE) node.walkVisible(visit);
      else if (node.visible) visit(node);
    }
  }
}
