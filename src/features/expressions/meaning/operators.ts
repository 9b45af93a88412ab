import { OPERATORS } from '../../../core/expressions/built-ins.js';
import { contains, equals, overlaps } from '../../../core/expressions/compare.js';
import {
  asTest,
  calculated,
  condition,
  exactly,
  type Linker,
  type Operand,
  type RowOutcomes,
} from '../../../core/expressions/operand.js';
import { order } from '../../../core/expressions/order.js';
import { refuse } from '../../../core/markup/mistakes.js';
import { isAnswered, weightOf, type Value } from '../../../core/values/values.js';

const MATCHES: Record<string, (a: Value, b: Value) => boolean> = {
  eq: equals,
  ne: (a, b) => !equals(a, b),
  in: overlaps,
  contains,
};

const ORDERS: Record<string, (difference: number) => boolean> = {
  gt: (difference) => difference > 0,
  gte: (difference) => difference >= 0,
  lt: (difference) => difference < 0,
  lte: (difference) => difference <= 0,
};

export const COMPARISONS = [...Object.keys(MATCHES), ...Object.keys(ORDERS)];

export function comparison(operator: string, left: Operand, right: Operand, linker: Linker): Operand {
  linker.inspect(operator, [left, right]);
  const matches = MATCHES[operator];
  if (matches) {
    const readLeft = left.readAsText ?? left.read;
    const readRight = right.readAsText ?? right.read;
    return condition((node) => {
      const a = readLeft(node);
      const b = readRight(node);
      // These search one side for each part of the other.
      if (matches === contains || Array.isArray(a) || Array.isArray(b)) node.context.spend?.(weightOf(a) * weightOf(b));
      return matches(a, b);
    });
  }
  const holds = ORDERS[operator]!;
  return condition((node, isLenient) => {
    const a = left.read(node);
    const b = right.read(node);
    return isAnswered(a) && isAnswered(b) ? holds(order(a, b)) : isLenient ? null : false;
  });
}

export function junction(operator: string, operands: Operand[]): Operand {
  const tests = operands.map(asTest);
  const decisive = operator === 'or';
  return condition((node, isLenient) => {
    let result: boolean | null = !decisive;
    for (const test of tests) {
      const outcome = test(node, isLenient);
      if (outcome === decisive) return decisive;
      if (outcome === null) result = null;
    }
    return result;
  });
}

export function negation(operand: Operand): Operand {
  const test = asTest(operand);
  return condition((node, isLenient) => {
    const outcome = test(node, isLenient);
    return outcome === null ? null : !outcome;
  });
}

export function answered({ read }: Operand): Operand {
  return condition((node) => isAnswered(read(node)));
}

/** One loop for a whole run such as `a + b - c`, so that its length costs no stack. */
export function calculation(operands: Operand[], operators: string[], linker: Linker): Operand {
  linker.mark('arithmetic');
  const steps = operators.map(
    (operator) => OPERATORS[operator] ?? refuse(`"${operator}" needs the feature "arithmetic"`),
  );
  const reads = operands.map(exactly);
  const whole = calculated((node) =>
    steps.reduce((result, step, i) => step(result, reads[i + 1]!(node)), reads[0]!(node)),
  );
  operators.reduce((left, operator, i) => {
    const result = i === steps.length - 1 ? whole : { ...whole };
    linker.inspect(operator, [left, operands[i + 1]!], result);
    return result;
  }, operands[0]!);
  return whole;
}

/** `any(items, test)` or `all(items, test)`. */
export function quantified(isAny: boolean, outcomes: RowOutcomes): Operand {
  return condition((node, isLenient) => {
    const all = outcomes(node, isLenient);
    return all.includes(isAny) ? isAny : all.includes(null) ? null : !isAny;
  });
}
