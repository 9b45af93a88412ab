import type { Bound, Measure, Side } from '../../../core/fields/field-type.js';
import { readText } from '../../../core/markup/attributes.js';
import { refuse } from '../../../core/markup/mistakes.js';
import type { Subject } from '../../../core/subject/subject.js';
import { shiftDate } from '../../../core/values/calendar.js';
import { formatMoment, readMoment, type Moment } from '../../../core/values/dates.js';
import { toNumber, toText, type Value } from '../../../core/values/values.js';

/** A bound of one kind stands for the start or the end of its span in a field of another. */
function resolve(bound: Value, { spec, context }: Subject, side: Side): Bound | undefined {
  const value = bound === 'today' ? context.today() : bound;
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

export const calendarMeasure: Measure = {
  messages: { min: 'earliest', max: 'latest' },
  resolve,
  wraps: ({ variant }) => variant === 'time',
  readBound(argument, { variant }) {
    const text = readText(argument).trim();
    return (text === 'today' ? variant !== 'time' : readMoment(text)?.kind === variant) ? text : null;
  },
  // `2024-13-01` is a slip, and no subtraction.
  checkExpression(text, { variant }) {
    if (!/[\p{L}`]/u.test(text) || /^\s*\d+[-/.:]\d/.test(text)) refuse(`"${text}" is not a valid ISO ${variant}`);
  },
  show(bound, lang) {
    const moment = readMoment(bound);
    return moment ? formatMoment(moment, lang) : String(bound);
  },
  toUnits(value) {
    const moment = readMoment(value);
    return moment ? inStepUnits(moment) : toNumber(value);
  },
  fromUnits: (units, { variant }) => fromStepUnits(units, variant),
};
