import { locate } from '../plan/names/locate.js';
import type { Plan } from '../plan/plan.js';
import type { Edge, Spec } from '../plan/spec.js';
import { hooks } from '../hooks/hooks.js';
import type { Issue } from '../subject/issue.js';
import { optionsOf, type Context, type Read } from '../subject/subject.js';
import { rounded } from '../values/exact.js';
import { DEFAULT_LIMITS } from '../values/limits.js';
import { localDate } from '../values/today.js';
import { isSame, type Value } from '../values/values.js';
import { FormNode } from './form-node.js';
import { RankQueue } from './rank-queue.js';
import { emptyValue, readAnswer, Unreadable } from './read-answer.js';

declare module '../hooks/hooks.js' {
  interface Hooks {
    createRows(resolver: Resolver, createRow: (repeat: FormNode) => FormNode): Rows;
  }
}

/** Keeps the rows of one filling-in within the limits. */
export interface Rows {
  resize(repeat: FormNode, wanted: number): void;
  remove(row: FormNode): void;
  /** Makes the rows that a repeat's `count` asks for, and gives how many are to show. */
  count(repeat: FormNode): number;
}

/** What a change led to. */
export interface Changes {
  /** Nodes that may now look different, or pass or fail differently. */
  reached: Set<FormNode>;
  /** Those of them that did more than come or go. */
  altered: Set<FormNode>;
  /** Nodes that came or went because their own dependency flipped. */
  flipped: FormNode[];
}

/** Holds the answers of one filling-in, and works out from them what is visible and what each value is. */
export class Resolver {
  readonly root: FormNode;
  /** Set once a row was refused because all repeats together had reached a limit. */
  outOfRows: Issue | undefined;
  #rows: Rows | undefined;
  #isResolved = false;
  /** Made at the first change, which on a server never comes. */
  #queue: RankQueue | undefined;
  #changed: FormNode[] = [];

  constructor(
    readonly plan: Plan,
    readonly context: Context = { params: plan.params, limits: DEFAULT_LIMITS, today: localDate },
  ) {
    this.root = this.#createScope(plan.root, undefined);
  }

  /** The field or repeat of this full name. */
  find(name: string): FormNode | undefined {
    const place = locate(this.plan.root.scope, name);
    let row: FormNode | undefined = this.root;
    for (const { repeat, number } of place?.rows ?? []) row = row?.nodes[repeat.slot]!.rows[number - 1];
    return place && row?.nodes[place.spec.slot];
  }

  /** Evaluates every node once. From then on, `settle` evaluates only what a change reaches. */
  resolveAll(): void {
    const { nodes } = this.root;
    for (const spec of this.plan.order) {
      if (spec.scope.trail.length === 0) this.evaluate(nodes[spec.slot]!);
      else forEachNode(spec, this.root, (node) => this.evaluate(node));
    }
    this.#isResolved = true;
  }

  setAnswer(node: FormNode, answer: unknown, typedIn?: string): void {
    node.answer = answer;
    node.typedIn = typedIn;
    node.isFromLink = undefined;
    this.#touch(node);
  }

  /** Adds rows, or drops the last ones, within the repeat's `min` and `max`. */
  resize(repeat: FormNode, wanted: number): void {
    this.#keeperOfRows().resize(repeat, wanted);
  }

  removeRow(row: FormNode): void {
    // In a browser the person can make room. A post that asked for too much stays refused.
    if (this.#isResolved) this.outOfRows = undefined;
    this.#keeperOfRows().remove(row);
  }

  settle(): Changes {
    const changes: Changes = { reached: new Set(), altered: new Set(), flipped: [] };
    const queue = (this.#queue ??= new RankQueue());
    const touched = new Set(this.#changed);
    const alter = (node: FormNode): void => {
      changes.reached.add(node);
      changes.altered.add(node);
    };
    // Many rows may change, and each lead to the same many others.
    const lastFollowed = new Map<Edge, FormNode>();
    const follow = (node: FormNode, edges: Edge[], visit: (reached: FormNode) => void): void => {
      for (const edge of edges) {
        const row = node.rowAt(edge.depth);
        if (lastFollowed.get(edge) !== row) forEachNode(edge.spec, row, visit);
        lastFollowed.set(edge, row);
      }
    };

    const reword = (node: FormNode): void => {
      const { options, mentions, watchers, dependents } = node.spec;
      alter(node);
      // An option's label is also shown wherever its field's answer is.
      if (options && mentions)
        for (const { spec, depth } of [...watchers, ...dependents]) forEachNode(spec, node.rowAt(depth), alter);
    };

    this.root.memory = undefined;
    for (let node; (node = queue.take());) {
      const { holds, visible, disabled, own, value, offered, problem } = node;
      this.evaluate(node);
      if (disabled !== node.disabled) alter(node);
      // A repeat can lose one row and gain another, and keep its count.
      if (
        visible !== node.visible ||
        disabled !== node.disabled ||
        !isSame(value, node.value) ||
        (node.spec.isRepeat && (touched.has(node) || own !== node.own))
      ) {
        changes.reached.add(node);
        follow(node, node.spec.dependents, (dependent) => queue.add(dependent));
        follow(node, node.spec.watchers, reword);
      }
      if (!isSame(own, node.own) || !isSame(offered, node.offered) || problem?.message !== node.problem?.message)
        alter(node);
      if (holds !== node.holds && visible !== node.visible) changes.flipped.push(node);
    }
    this.#changed.splice(0).forEach(alter);
    return changes;
  }

  /** Works out one node from its parent and its inputs, which are up to date by then. */
  evaluate(node: FormNode): void {
    const { spec, parent } = node;
    node.holds = spec.dependency ? spec.dependency(node) === true : true;
    node.visible =
      node.holds &&
      spec.enabled &&
      (!parent || (parent.visible && (node.number === 0 || node.number <= (parent.own as number))));
    node.disabled = spec.disabled || parent?.disabled === true || spec.disabledIf?.(node) === true;
    const live = node.visible && !node.disabled;

    if (spec.field) {
      node.own = spec.isOutput ? rounded((node.exact = spec.expression?.(node) ?? null)) : this.#readField(node);
      node.value = live ? node.own : null;
    } else if (spec.isRepeat) {
      const count = (node.own = this.#keeperOfRows().count(node));
      // Row numbers, so that `count(items)` and `set(items)` mean what they say.
      node.value = live ? Array.from({ length: count }, (_, index) => index + 1) : null;
    }
  }

  #readField(node: FormNode): Value {
    if (node.spec.hasConditionalOptions) {
      const holds = (test: Read<boolean | null>): boolean | null => test(node);
      node.offered = optionsOf(node).map(
        ({ conditions, bars }) => conditions.every(holds) && (bars.some(holds) ? null : true),
      );
      this.context.spend?.(node.offered.length);
    }
    if (node.answer === undefined && this.context.isOmittedWhenEmpty?.(node.spec)) node.answer = '';
    const read = readAnswer(node, node.given, node.typedIn);
    const unreadable = typeof read === 'object' && read instanceof Unreadable;
    node.problem = unreadable ? read.issue : undefined;
    return unreadable ? (read.rest ?? emptyValue(node.spec)) : read;
  }

  #keeperOfRows(): Rows {
    return (this.#rows ??= hooks.createRows!(this, (repeat) => {
      const row = this.#createScope(repeat.spec.children[0]!, repeat);
      this.#touch(repeat);
      return row;
    }));
  }

  #createScope(spec: Spec, repeat: FormNode | undefined): FormNode {
    const row = new FormNode(spec, repeat, this.context);
    const { specs } = spec.scope;
    const { nodes } = row;
    nodes[0] = row;
    for (let slot = 1; slot < specs.length; slot++) {
      const child = specs[slot]!;
      const node = new FormNode(child, nodes[child.parent!.slot], this.context);
      nodes[slot] = node;
      if (child.minRows > 0) this.resize(node, 0);
    }
    if (this.#isResolved) for (const node of nodes) this.#touch(node);
    return row;
  }

  #touch(node: FormNode): void {
    if (!this.#isResolved) return;
    (this.#queue ??= new RankQueue()).add(node);
    this.#changed.push(node);
  }
}

/** Visits the nodes of `spec` in `row` and in the rows nested in it. */
function forEachNode(spec: Spec, row: FormNode, visit: (node: FormNode) => void): void {
  const repeat = spec.scope.trail[row.spec.scope.trail.length];
  if (!repeat) visit(row.nodes[spec.slot]!);
  else for (const inner of row.nodes[repeat.slot]!.rows) forEachNode(spec, inner, visit);
}
