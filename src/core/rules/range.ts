import { order } from '../expressions/compare.js';
import { compileExpression } from '../expressions/compile.js';
import type { Linker } from '../expressions/operand.js';
import { formatAmount } from '../fields/amounts.js';
import { readText } from '../markup/attributes.js';
import { AttributeError, refuse } from '../markup/mistakes.js';
import type { Read, Subject, Traits } from '../subject/subject.js';
import { add, divide, floor, multiply, rounded, subtract, type Exact } from '../values/arithmetic.js';
import { shiftDate } from '../values/calendar.js';
import { formatMoment, readMoment, type Moment } from '../values/dates.js';
import { toNumber, toText, type Value } from '../values/values.js';
import type { Expression, Rule } from './rule.js';

type Side = 'min' | 'max';

const isDate = (spec: Traits): boolean => spec.type === 'date-field';

function readBound(argument: unknown, spec: Traits): string | number | null {
  if (!isDate(spec)) return toNumber(argument);
  const text = readText(argument).trim();
  return (text === 'today' ? spec.variant !== 'time' : readMoment(text)?.kind === spec.variant) ? text : null;
}

/** A field's `min` or `max` just now, spelt as a value of its own kind. None while its expression is unanswered. */
export function boundOf(node: Subject, side: Side): string | number | undefined {
  const { spec } = node;
  const bound = spec.bounds[side];
  if (bound !== 'today' && typeof bound !== 'function') return bound;
  const value = bound === 'today' ? node.context.today() : bound(node);
  if (!isDate(spec)) return toNumber(value) ?? undefined;
  const kind = readMoment(value)?.kind;
  const text = toText(value).replace(' ', 'T');
  if (kind === spec.variant) return text;
  if (!kind || kind === 'time' || spec.variant === 'time') return undefined;
  const isLeast = side === 'min';
  const day =
    kind !== 'month'
      ? text.split('T')[0]!
      : isLeast
        ? `${text}-01`
        : shiftDate(shiftDate(`${text}-01`, 1, 'months'), -1, 'days');
  if (spec.variant === 'month') return day?.slice(0, -3);
  return spec.variant === 'date' ? (day ?? undefined) : `${day}T${isLeast ? '00:00' : '23:59:59.999'}`;
}

/** As in HTML, a time range may run past midnight. */
function inOvernightRange(value: Value, { bounds, variant }: Traits): boolean {
  const [min, max] = [bounds.min, bounds.max].map((bound) => (typeof bound === 'string' ? bound : null)) as [
    Value,
    Value,
  ];
  return variant === 'time' && order(min, max) > 0 && (order(value, min) >= 0 || order(value, max) <= 0);
}

function display(value: string | number | undefined, lang: string, field: Traits): string | number {
  const moment = readMoment(value);
  return moment
    ? formatMoment(moment, lang)
    : typeof value === 'number'
      ? formatAmount(value, lang, field)
      : (value ?? '');
}

/** What is no plain bound may be an expression, but `2024-13-01` is a slip, and no subtraction. */
function compileBound(argument: unknown, spec: Traits, linker: Linker): Read {
  const text = readText(argument);
  const fault = `"${text}" is not a ${isDate(spec) ? `valid ISO ${spec.variant}` : 'number'}`;
  if (isDate(spec) && (!/[\p{L}`]/u.test(text) || /^\s*\d+[-/.:]\d/.test(text))) refuse(fault);
  try {
    return compileExpression(argument, linker).read;
  } catch (error) {
    throw error instanceof AttributeError ? new AttributeError(`${fault}, nor an expression: ${error.message}`) : error;
  }
}

function bounded(side: Side, sign: number): Rule<number | Expression, 'field'> {
  return {
    fits: (spec) => spec.field !== undefined && !spec.holdsList,
    prepare(argument, spec, linker) {
      const plain = readBound(argument, spec);
      const most = readBound(spec.attributes.max, spec);
      if (spec.variant !== 'time' && order(plain, most) > 0) refuse(`${plain} is above max, which is ${most}`);
      spec.bounds[side] = plain ?? compileBound(argument, spec, linker);
      return {
        message: isDate(spec) ? (sign > 0 ? 'earliest' : 'latest') : side,
        placeholders: (lang, node) => ({
          [side]: display(plain === 'today' ? node.context.today() : boundOf(node, side), lang, spec),
        }),
        holds(value, node) {
          const bound = boundOf(node, side);
          return bound === undefined || order(value, bound) * sign >= 0 || inOvernightRange(value, spec);
        },
      };
    },
  };
}

/** The lowest number or the earliest date: a plain one, `today`, or an expression. */
export const min: Rule<number | Expression, 'field'> = bounded('min', 1);
/** The highest number or the latest date: a plain one, `today`, or an expression. */
export const max: Rule<number | Expression, 'field'> = bounded('max', -1);

/** In the unit of HTML's `step`: months, days or seconds. */
function inStepUnits({ kind, date }: Moment): number {
  if (kind === 'month') return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
  return date.getTime() / (kind === 'date' ? 86_400_000 : 1000);
}

function fromStepUnits(units: number, kind: string): string {
  const date = new Date(kind === 'month' ? Date.UTC(1970, units) : units * (kind === 'date' ? 86_400_000 : 1000));
  const [day = '', time = ''] = (date.toJSON() as string | null)?.split(/[TZ]/) ?? [];
  return kind === 'month' ? day.slice(0, -3) : kind === 'date' ? day : kind === 'time' ? time : `${day}T${time}`;
}

/** The distance between allowed values, counted from `min`. */
export const step: Rule<number | string, 'field'> = {
  fits: min.fits,
  prepare(argument, spec) {
    if (readText(argument).toLowerCase() === 'any') return undefined;
    const size = toNumber(argument) ?? 0;
    if (size <= 0) refuse(`"${readText(argument)}" is not a number above 0`);
    const position = (value: unknown): number | null => {
      const moment = isDate(spec) ? readMoment(value) : undefined;
      return moment ? inStepUnits(moment) : toNumber(value);
    };
    const base = (node: Subject): number => position(boundOf(node, 'min')) ?? position(spec.initial) ?? 0;
    const stepsTo = (value: Value, node: Subject): Exact | null => divide(subtract(position(value), base(node)), size);
    return {
      message: 'step',
      placeholders(lang, node) {
        const below = rounded(add(base(node), multiply(floor(stepsTo(node.value, node)) ?? 0, size))) as number;
        return { step: size, example: display(isDate(spec) ? fromStepUnits(below, spec.variant) : below, lang, spec) };
      },
      holds: (value, node) => Number.isInteger(rounded(stepsTo(value, node))),
    };
  },
};

/** The `clamp` filter. */
export function clamp(value: Value, node: Subject): Value {
  const least = boundOf(node, 'min') ?? null;
  const most = boundOf(node, 'max') ?? null;
  if (inOvernightRange(value, node.spec)) return value;
  const clamped = order(value, least) < 0 ? least : order(value, most) > 0 ? most : value;
  return typeof value === 'string' ? readText(clamped) : clamped;
}
