import { readText } from '../../../core/markup/attributes.js';
import { refuse } from '../../../core/markup/mistakes.js';
import type { Rule } from '../../../core/rules/rule.js';
import type { Subject } from '../../../core/subject/subject.js';
import { rounded, type Exact } from '../../../core/values/exact.js';
import { toNumber, type Value } from '../../../core/values/values.js';
import { boundOf, measureOf, min } from '../../ranges/meaning.js';
import { add, divide, floor, multiply, subtract } from './operations.js';

/** The distance between allowed values, counted from `min`. */
export const step: Rule<number | string, 'field'> = {
  fits: min.fits,
  prepare(argument, spec) {
    if (readText(argument).toLowerCase() === 'any') return undefined;
    const size = toNumber(argument) ?? 0;
    if (size <= 0) refuse(`"${readText(argument)}" is not a number above 0`);

    const { toUnits = toNumber, fromUnits, show } = measureOf(spec);
    const base = (node: Subject): number => toUnits(boundOf(node, 'min')) ?? toUnits(spec.initial) ?? 0;
    const stepsTo = (value: Value, node: Subject): Exact | null => divide(subtract(toUnits(value), base(node)), size);
    return {
      message: 'step',
      placeholders(lang, node) {
        const below = rounded(add(base(node), multiply(floor(stepsTo(node.value, node)) ?? 0, size))) as number;
        return { step: size, example: show(fromUnits?.(below, spec) ?? below, lang, spec) };
      },
      holds: (value, node) => Number.isInteger(rounded(stepsTo(value, node))),
    };
  },
};
