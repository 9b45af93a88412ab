import { isAnswered, toNumber, type Value } from '../values.js';
import { add, divide, multiply } from './arithmetic.js';
import { contains, equals, order, overlaps } from './compare.js';
import { asTest, condition, type Linker, type Operand } from './operand.js';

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

const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': add,
  '-': (a, b) => add(a, -b),
  '*': multiply,
  '/': divide,
};

export const COMPARISONS = [...Object.keys(MATCHES), ...Object.keys(ORDERS)];

export function comparison(operator: string, left: Operand, right: Operand, linker: Linker): Operand {
  linker.inspect(operator, [left, right]);
  const matches = MATCHES[operator];
  if (matches) {
    const readLeft = left.readAsText ?? left.read;
    const readRight = right.readAsText ?? right.read;
    return condition((node) => matches(readLeft(node), readRight(node)));
  }
  const holds = ORDERS[operator]!;
  const whenUnanswered = linker.lenient ? null : false;
  return condition((node) => {
    const a = left.read(node);
    const b = right.read(node);
    return isAnswered(a) && isAnswered(b) ? holds(order(a, b)) : whenUnanswered;
  });
}

export function junction(operator: string, operands: Operand[]): Operand {
  const tests = operands.map(asTest);
  const decisive = operator === 'or';
  return condition((node) => {
    let result: boolean | null = !decisive;
    for (const test of tests) {
      const outcome = test(node);
      if (outcome === decisive) return decisive;
      if (outcome === null) result = null;
    }
    return result;
  });
}

export function negation(operand: Operand): Operand {
  const test = asTest(operand);
  return condition((node) => {
    const outcome = test(node);
    return outcome === null ? null : !outcome;
  });
}

export function answered({ read }: Operand): Operand {
  return condition((node) => isAnswered(read(node)));
}

/** One loop for a whole run such as `a + b - c`, so that its length costs no stack. */
export function calculation(operands: Operand[], operators: string[]): Operand {
  const steps = operators.map((operator) => ARITHMETIC[operator]!);
  return {
    read(node) {
      let result = toNumber(operands[0]!.read(node));
      for (let i = 0; result !== null && i < steps.length; i++) {
        const next = toNumber(operands[i + 1]!.read(node));
        result = next === null ? null : toNumber(steps[i]!(result, next));
      }
      return result;
    },
  };
}
