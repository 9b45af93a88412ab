import { order } from '../expressions/compare.js';
import { readText } from '../markup/attributes.js';
import { refuse } from '../markup/mistakes.js';
import type { Subject, Traits } from '../subject/subject.js';
import { add, divide, floor, multiply, rounded, subtract, type Exact } from '../values/arithmetic.js';
import { formatMoment, readMoment, type Moment } from '../values/dates.js';
import { toNumber, type Value } from '../values/values.js';
import type { Rule } from './rule.js';

type Side = 'min' | 'max';

const isDate = (spec: Traits): boolean => spec.type === 'date-field';

function readBound(argument: unknown, spec: Traits): string | number | null {
  if (!isDate(spec)) return toNumber(argument);
  const text = readText(argument).trim();
  return (text === 'today' ? spec.variant !== 'time' : readMoment(text)?.kind === spec.variant) ? text : null;
}

/** A field's `min` or `max`, with `today` spelt as a value of the field's own kind. */
export function boundOf({ spec, context }: Subject, side: Side): string | number | undefined {
  const bound = spec.bounds[side];
  if (bound !== 'today') return bound;
  const today = context.today();
  if (spec.variant === 'month') return today.slice(0, -3);
  return spec.variant === 'date' ? today : `${today}T${side === 'min' ? '00:00' : '23:59:59.999'}`;
}

/** As in HTML, a time range may run past midnight. */
function inOvernightRange(value: Value, { bounds, variant }: Traits): boolean {
  const [min, max] = [bounds.min ?? null, bounds.max ?? null];
  return variant === 'time' && order(min, max) > 0 && (order(value, min) >= 0 || order(value, max) <= 0);
}

function display(value: string | number | undefined, lang: string): string | number {
  const moment = readMoment(value);
  return moment ? formatMoment(moment, lang) : (value ?? '');
}

function bounded(side: Side, sign: number): Rule<number | string, 'field'> {
  return {
    fits: (spec) => spec.field !== undefined && !spec.holdsList,
    prepare(argument, spec) {
      const bound =
        readBound(argument, spec) ??
        refuse(`"${readText(argument)}" is not a ${isDate(spec) ? `valid ISO ${spec.variant}` : 'number'}`);
      const most = readBound(spec.attributes.max, spec);
      if (spec.variant !== 'time' && order(bound, most) > 0) refuse(`${bound} is above max, which is ${most}`);
      spec.bounds[side] = bound;
      return {
        message: isDate(spec) ? (sign > 0 ? 'earliest' : 'latest') : side,
        placeholders: (lang, node) => ({ [side]: display(bound === 'today' ? node.context.today() : bound, lang) }),
        holds:
          typeof bound === 'number'
            ? (value) => order(value, bound) * sign >= 0
            : (value, node) => order(value, boundOf(node, side)!) * sign >= 0 || inOvernightRange(value, spec),
      };
    },
  };
}

/** The lowest number, or the earliest date, which may be `today`. */
export const min: Rule<number | string, 'field'> = bounded('min', 1);
/** The highest number, or the latest date, which may be `today`. */
export const max: Rule<number | string, 'field'> = bounded('max', -1);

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
        return { step: size, example: display(isDate(spec) ? fromStepUnits(below, spec.variant) : below, lang) };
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
