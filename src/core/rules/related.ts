import { labelOf } from '../display/display.js';
import { equals } from '../expressions/compare.js';
import { compileExpression } from '../expressions/compile.js';
import { asTest } from '../expressions/operand.js';
import { readText } from '../markup/attributes.js';
import type { Expression, Rule } from './rule.js';

/** The name of a field that it must equal. */
export const sameAs: Rule<string, 'field'> = {
  always: true,
  prepare(argument, _spec, linker) {
    const name = readText(argument).trim();
    const other = linker.name(name);
    return {
      message: 'same-as',
      placeholders(lang, node) {
        const target = other.find?.(node);
        return { label: target ? labelOf(target, lang) : name };
      },
      holds: (value, node) => equals(value, other.read(node)),
    };
  },
};

/** An expression that must hold. */
export const assert: Rule<Expression, 'checked'> = {
  fits: (spec) => spec.field !== undefined || spec.isContainer,
  prepare(argument, _spec, linker) {
    const test = asTest(compileExpression(argument, linker));
    return { message: 'assert', holds: (_value, node) => test(node, true) !== false };
  },
};
