import { displayNumber } from '../../core/display/values.js';
import { compileExpression } from '../../core/expressions/compile.js';
import type { Linker } from '../../core/expressions/operand.js';
import { order } from '../../core/expressions/order.js';
import type { Meaning } from '../../core/extending/meaning.js';
import type { Bound, BuiltInType, Measure, Side } from '../../core/fields/field-type.js';
import { readText } from '../../core/markup/attributes.js';
import { AttributeError, refuse } from '../../core/markup/mistakes.js';
import type { Expression, Rule } from '../../core/rules/rule.js';
import type { Read, Subject, Traits } from '../../core/subject/subject.js';
import { toNumber, type Value } from '../../core/values/values.js';

const NUMBERS: Measure = {
  messages: { min: 'min', max: 'max' },
  readBound: toNumber,
  resolve: (bound) => toNumber(bound) ?? undefined,
  show: (bound, lang, spec) => displayNumber(bound as number, lang, spec),
};

export const measureOf = ({ field }: { field?: BuiltInType }): Measure => field?.measure ?? NUMBERS;

/** A field's `min` or `max` just now, spelt as a value of its own kind. None while its expression is unanswered. */
export function boundOf(node: Subject, side: Side): Bound | undefined {
  const bound = node.spec.bounds[side];
  return bound === undefined || typeof bound === 'number'
    ? bound
    : measureOf(node.spec).resolve(typeof bound === 'function' ? bound(node) : bound, node, side);
}

/** As in HTML, a time range may run past midnight. */
export function isInWrappedRange(value: Value, spec: Traits): boolean {
  if (!measureOf(spec).wraps?.(spec)) return false;
  const [min = null, max = null] = [spec.bounds.min, spec.bounds.max].map((bound) =>
    typeof bound === 'string' ? bound : null,
  );
  return order(min, max) > 0 && (order(value, min) >= 0 || order(value, max) <= 0);
}

function compileBound(argument: unknown, spec: Traits, linker: Linker): Read {
  const measure = measureOf(spec);
  measure.checkExpression?.(readText(argument), spec);
  try {
    return compileExpression(argument, linker).read;
  } catch (error) {
    if (!(error instanceof AttributeError)) throw error;
    refuse(
      `"${readText(argument)}" is not a ${measure === NUMBERS ? 'number' : `valid ISO ${spec.variant}`}, nor an expression: ${error.message}`,
    );
  }
}

function bounded(side: Side, sign: number): Rule<number | Expression, 'field'> {
  return {
    fits: (spec) => spec.field !== undefined && !spec.holdsList,
    prepare(argument, spec, linker) {
      const { readBound, wraps, messages, show } = measureOf(spec);
      const plain = readBound(argument, spec);
      const most = readBound(spec.attributes.max, spec);
      if (!wraps?.(spec) && order(plain, most) > 0) refuse(`${plain} is above max, which is ${most}`);
      spec.bounds[side] = plain ?? compileBound(argument, spec, linker);
      return {
        message: messages[side],
        placeholders(lang, node) {
          const bound = plain === 'today' ? node.context.today() : boundOf(node, side);
          return { [side]: bound === undefined ? '' : show(bound, lang, spec) };
        },
        holds(value, node) {
          if (typeof plain === 'number' && typeof value === 'number') return (value - plain) * sign >= 0;
          const bound = boundOf(node, side);
          return bound === undefined || order(value, bound) * sign >= 0 || isInWrappedRange(value, spec);
        },
      };
    },
  };
}

/** The lowest number or the earliest date: a plain one, `today`, or an expression. */
export const min: Rule<number | Expression, 'field'> = bounded('min', 1);

/** The highest number or the latest date: a plain one, `today`, or an expression. */
export const max: Rule<number | Expression, 'field'> = bounded('max', -1);

declare module '../../core/rules/index.js' {
  interface FeatureRules {
    min: typeof min;
    max: typeof max;
  }
}

export const meaning: Meaning = { rules: { min, max } };
