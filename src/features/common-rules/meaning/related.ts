import { labelOf } from '../../../core/display/words.js';
import { equals } from '../../../core/expressions/compare.js';
import { compileExpression } from '../../../core/expressions/compile.js';
import { asTest } from '../../../core/expressions/operand.js';
import { readText } from '../../../core/markup/attributes.js';
import type { Expression, Rule } from '../../../core/rules/rule.js';
import { isAnswered } from '../../../core/values/values.js';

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

/** An expression: it must be answered while that holds. */
export const requiredIf: Rule<Expression, 'field'> = {
  always: true,
  reports: 'required',
  prepare(argument, _spec, linker) {
    const applies = asTest(compileExpression(argument, linker));
    return { message: 'required', holds: (value, node) => isAnswered(value) || !applies(node) };
  },
};
