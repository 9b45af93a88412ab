import type { Planner } from '../planner.js';
import type { Spec } from '../spec.js';

/** A spec whose inputs are being visited. `next` is -1 until its parent has been. */
interface Visit {
  spec: Spec;
  next: number;
}

/** The attributes to leave out, each with a cycle that it is on. */
type Cuts = Map<Spec, Map<string, Visit[]>>;

/** Orders the specs so that each follows its parent and its inputs, and connects each to those that depend on it. */
export function planOrder(planner: Planner, all: Spec[]): Spec[] {
  let order: Spec[] | undefined;
  while (!(order = sort(planner, all))) for (const spec of all) spec.rank = -1;

  for (const spec of all) {
    const { parent } = spec;
    parent?.dependents.push({ spec, depth: parent.scope.trail.length });
    for (const input of spec.inputs) input.spec.dependents.push({ spec, depth: input.depth });
    // A group's rules may count its fields.
    for (let group = spec.field && parent; group; group = group.parent) {
      if (group.checks.length > 0) spec.watchers.push({ spec: group, depth: group.scope.trail.length });
    }
  }
  return order;
}

/** Depth first with a stack of its own, since a chain can be longer than the call stack. Gives nothing if it cut a cycle. */
function sort(planner: Planner, all: Spec[]): Spec[] | undefined {
  const order: Spec[] = [];
  const stack: Visit[] = [];
  const open = new Map<Spec, number>();
  const cuts: Cuts = new Map();
  const enter = (spec: Spec): void => {
    if (spec.rank >= 0) return;
    const start = open.get(spec);
    if (start === undefined) open.set(spec, stack.push({ spec, next: -1 }) - 1);
    else noteCycle(stack.slice(start), cuts);
  };

  for (const start of all) {
    enter(start);
    for (let visit; (visit = stack.at(-1));) {
      const { spec, next } = visit;
      if (next < spec.inputs.length) {
        visit.next++;
        const source = next < 0 ? spec.parent : spec.inputs[next]!.spec;
        if (source) enter(source);
      } else {
        spec.rank = order.push(spec) - 1;
        stack.pop();
      }
    }
  }

  for (const [spec, cycles] of cuts) {
    for (const [attribute, cycle] of cycles) {
      planner.report(spec, attribute, `a cycle: ${describeRoute(cycle)}`);
      ignore(spec, attribute);
    }
  }
  return cuts.size > 0 ? undefined : order;
}

/** Every attribute on the cycle is cut, so that the order of the markup does not pick the loser. */
function noteCycle(cycle: Visit[], cuts: Cuts): void {
  for (const { spec, next } of cycle) {
    const input = spec.inputs[next - 1];
    if (input) cuts.set(spec, (cuts.get(spec) ?? new Map<string, Visit[]>()).set(input.attribute, cycle));
  }
}

function describeRoute(cycle: Visit[]): string {
  const names = cycle.slice(0, 8).map(({ spec }) => spec.path || spec.type);
  return [...names, ...(cycle.length > 8 ? ['…'] : []), names[0]].join(' → ');
}

function ignore(spec: Spec, attribute: string): void {
  spec.inputs = spec.inputs.filter((input) => input.attribute !== attribute);
  if (attribute === 'dependency') spec.dependency = undefined;
  else if (attribute === 'disabled-if') spec.disabledIf = undefined;
  else if (attribute === 'min' || attribute === 'max') spec.bounds[attribute] = undefined;
  else if (!attribute.startsWith('option ')) spec.expression = undefined;
  else for (const option of spec.options ?? []) option.conditions = option.bars = [];
}
