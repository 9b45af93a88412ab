import { perLanguage } from '../../../core/values/locale.js';

const BUDDHIST_ERA = 543;

const persianFormat = perLanguage(
  () => new Intl.DateTimeFormat('en-u-ca-persian', { day: 'numeric', timeZone: 'UTC' }),
);

/** In Thai, a year from 2400 is one of the Buddhist era, whose months and days are the same. */
export const commonYear = (year: number, lang: string): number =>
  /^th\b/i.test(lang) && year >= 2400 ? year - BUDDHIST_ERA : year;

/** In Persian, a year from 1200 to 1499 is a Solar Hijri one. */
export const isSolarHijri = (year: number, lang: string): boolean => /^fa\b/i.test(lang) && year >= 1200 && year < 1500;

/** Gives each day of that month as an ISO date. */
export function solarHijriMonth(year: number, month: number): string[] {
  // The year starts within two days of 21 March, and its first six months have 31 days.
  const roughStart = 21 + (month - 1) * 30 + Math.min(month - 1, 6);
  const around = Array.from({ length: 38 }, (_, index) => new Date(Date.UTC(year + 621, 2, roughStart + index - 3)));
  const days = around.map((date) => Number(persianFormat('').format(date)));
  return around.slice(days.indexOf(1), days.lastIndexOf(1)).map((date) => date.toISOString().slice(0, 10));
}
