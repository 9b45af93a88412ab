import { readText } from '../attributes.js';
import { equals } from '../expressions/compare.js';
import { compileExpression } from '../expressions/compile.js';
import { asTest } from '../expressions/operand.js';
import { labelOf } from '../state/display.js';
import type { Rule } from './rule.js';

export const sameAs: Rule = {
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

export const assert: Rule = {
  fits: (spec) => spec.field !== undefined || spec.isContainer,
  prepare(argument, _spec, linker) {
    const test = asTest(compileExpression(argument, { ...linker, lenient: true }));
    return { message: 'assert', holds: (_value, node) => test(node) !== false };
  },
};
