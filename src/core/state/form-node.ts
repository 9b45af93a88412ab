import { joinName, type Spec } from '../plan/spec.js';
import type { Issue } from '../subject/issue.js';
import type { Context, Subject } from '../subject/subject.js';
import type { Unrounded } from '../values/exact.js';
import type { Value } from '../values/values.js';

// Shared by all that have no nodes or rows, which is nearly every node.
const NONE: FormNode[] = [];

/**
 * One element of one filling-in. An element inside a repeat has a node in each row.
 * A server makes every node anew for each post, so what few of them need is optional and costs the others nothing.
 */
export class FormNode implements Subject {
  /** The form or row that this belongs to; for those two, itself. */
  readonly row: FormNode;
  readonly nodes: FormNode[];
  readonly rows: FormNode[];
  number = 0;
  /** Of a row that params gave starting values: the number that it had there. */
  origin?: number;
  /** Of a repeat: the origins of the rows that were removed. */
  removed?: number[];

  /** As typed, assigned or posted. While `undefined`, `initial` stands in. */
  answer: unknown = undefined;
  /** The language that a person typed the answer in. */
  typedIn?: string;
  /** The address gave the answer, and the person has not changed it. */
  isFromLink?: boolean;
  initial: unknown;

  /** Whether its own dependency holds. */
  holds = true;
  visible = false;
  disabled = false;
  /** The answer as its type, visible or not. Of a repeat: the number of rows to show. */
  own: Value = null;
  value: Value = null;
  exact?: Unrounded;
  memory?: Subject['memory'];
  /** Why the answer could not be read. */
  problem: Issue | undefined = undefined;
  /** For each option: whether it shows, or null while its `disabled-if` holds. Left out where none has a condition. */
  offered?: (boolean | null)[];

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

  /** Of a row: what its ids end with, so that `city` becomes `city-2`. */
  get idSuffix(): string {
    return this.parent ? `${this.parent.row.idSuffix}-${this.number}` : '';
  }

  get children(): FormNode[] {
    return this.spec.isRepeat ? this.rows : this.spec.children.map((child) => this.row.nodes[child.slot]!);
  }

  /** The answer before it is read. */
  get given(): unknown {
    return this.answer === undefined ? this.initial : this.answer;
  }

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
