import { list, literal, MAX_DEPTH, TOO_DEEP, type Linker, type Operand } from '../../core/expressions/operand.js';
import type { Meaning } from '../../core/extending/meaning.js';
import { refuse, refuseUnknown } from '../../core/markup/mistakes.js';
import { isRecord, toList, type Value } from '../../core/values/values.js';
import { answered, comparison, COMPARISONS, junction, negation } from '../expressions/meaning/operators.js';

/** Compiles the JSON spelling, such as `{"eq": ["first_country", "NZ"]}`. */
function compileTree(tree: unknown, linker: Linker, depth = 0): Operand {
  if (typeof tree === 'string') return linker.loose(tree);
  if (typeof tree !== 'object' || tree === null) return literal(tree as Value);
  if (depth > MAX_DEPTH) refuse(TOO_DEEP);
  const compile = (branch: unknown): Operand => compileTree(branch, linker, depth + 1);
  if (Array.isArray(tree)) return list(tree.map(compile));

  const entries = Object.entries(tree as Record<string, unknown>);
  if (entries.length !== 1)
    refuse(`an object needs exactly one operator, not ${entries.length}; join several with "and"`);
  const [key, argument] = entries[0]!;
  const operator = key.toLowerCase();
  const operands = (count: number): Operand[] => {
    const branches = toList(argument);
    if (branches.length !== count) refuse(`"${key}" takes ${count === 1 ? 'one operand' : 'a list of two operands'}`);
    return branches.map(compile);
  };

  if (COMPARISONS.includes(operator)) return comparison(operator, ...(operands(2) as [Operand, Operand]), linker);
  switch (operator) {
    case 'and':
    case 'or':
      return junction(operator, toList(argument).map(compile));
    case 'not':
      return negation(operands(1)[0]!);
    case 'set': {
      const subject = operands(1);
      linker.inspect(operator, subject);
      return answered(subject[0]!);
    }
    case 'ref':
      return typeof argument === 'string' ? linker.name(argument) : refuse(`"${key}" takes a name`);
    case 'value':
      if (toList(argument).some((item) => isRecord(item) || Array.isArray(item)))
        refuse(`"${key}" takes a plain value`);
      return literal(argument as Value);
    default:
      refuseUnknown('operator', key, [...COMPARISONS, 'and', 'or', 'not', 'set', 'ref', 'value']);
  }
}

export const meaning: Meaning = { hooks: { compileTree } };
