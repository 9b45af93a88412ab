import { readMoment } from './dates.js';
import { toNumber } from './values.js';

const DAY = 86_400_000;

/** A date, a month, or the date of a date and time. */
export function readDay(value: unknown): Date | undefined {
  const moment = readMoment(value);
  return moment && moment.kind !== 'time' ? new Date(Math.floor(moment.date.getTime() / DAY) * DAY) : undefined;
}

/** Calendar days, which no time zone or change of clocks can touch. */
export function daysBetween(start: unknown, end: unknown): number | null {
  return toNumber((Number(readDay(end)) - Number(readDay(start))) / DAY);
}

export const UNITS = ['days', 'months', 'years'];

/** The result is spelt as `start` is, with its time if it has one. 31 January and a month is the last day of February. */
export function shiftDate(start: unknown, count: unknown, unit: unknown): string | null {
  const date = readDay(start);
  const steps = toNumber(count)!;
  const [, day, time] = /^\d+-\d+(-\d+)?(.*)/.exec(date ? (start as string) : '') ?? [];
  if (!date || !Number.isInteger(steps) || !UNITS.includes(unit as string) || (!day && unit === 'days')) return null;
  const dayOfMonth = date.getUTCDate();
  if (unit === 'days') date.setUTCDate(dayOfMonth + steps);
  else {
    // Day 0 of the month after is the last of the one wanted.
    date.setUTCMonth(date.getUTCMonth() + steps * (unit === 'years' ? 12 : 1) + 1, 0);
    date.setUTCDate(Math.min(dayOfMonth, date.getUTCDate()));
  }
  const year = date.getUTCFullYear();
  return year > 0 && year < 10_000 ? date.toISOString().slice(0, day ? 10 : 7) + time : null;
}
