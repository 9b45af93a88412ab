import { readFlag } from '../markup/attributes.js';
import type { Traits } from '../subject/subject.js';
import { perLanguage } from '../values/locale.js';
import { normalize } from '../values/text.js';
import { latinDigits } from './typed-number.js';

export type Part = 'year' | 'month' | 'day';

/** In the order that they are kept in. */
export const PARTS: Part[] = ['year', 'month', 'day'];

/** Between the parts of an answer as it was typed, which a draft keeps like any other text. */
export const BETWEEN_PARTS = '\t';

export const hasParts = (field: Traits): boolean => field.type === 'date-field' && readFlag(field.setting('parts'));

export const orderOfParts = perLanguage((lang) =>
  new Intl.DateTimeFormat(lang, { calendar: 'gregory' })
    .formatToParts()
    .map(({ type }) => type as Part)
    .filter((type) => PARTS.includes(type)),
);

const bare = (name: string): string =>
  normalize(name.slice(0, 40), 'NFD')
    .replace(/[\p{M}.\s]/gu, '')
    .toLowerCase();

/** For each month its names, long and short, alone and as they are inflected in a date. */
const monthNames = perLanguage((lang) => {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map((day) => new Intl.DateTimeFormat(lang, { month, day, calendar: 'gregory' })),
  );
  return Array.from({ length: 12 }, (_, month) => {
    const date = new Date(2001, month, 15);
    return formats.map((format, i) =>
      bare(i % 2 ? format.formatToParts(date).find(({ type }) => type === 'month')!.value : format.format(date)),
    );
  });
});

function readMonth(text: string, lang: string): number {
  if (/^\d\d?$/.test(text)) return Number(text);
  const typed = bare(text);
  for (const each of [lang, 'en']) {
    const fits = monthNames(each).map((names) =>
      names.some((name) => name === typed || (typed.length > 2 && name.startsWith(typed))),
    );
    // "Jui" starts two months in French.
    if (fits.includes(true)) return fits.indexOf(true) === fits.lastIndexOf(true) ? fits.indexOf(true) + 1 : 0;
  }
  return 0;
}

/** The text for each box, in the order of `PARTS`. */
export function splitParts(answer: string): string[] {
  if (answer.includes(BETWEEN_PARTS)) return answer.split(BETWEEN_PARTS);
  return /^(\d+)-0?(\d+)-0?(\d+)$/.exec(answer)?.slice(1) ?? ['', '', answer];
}

/** Gives the ISO date, or else the first part that is wrong, with the days that its month has. */
export function readParts(answer: string, lang = 'en'): string | [Part, number] {
  const order = orderOfParts(lang);
  let texts = splitParts(latinDigits(answer)).map((text) => text.trim());
  const [whole, another] = texts.filter(Boolean);
  // A whole date that was typed or pasted into one box.
  const pattern = order.map((part) =>
    part === 'year' ? '(\\d{4})' : whole?.length === 8 && +whole ? '(\\d\\d)' : '(\\d\\d?\\b)',
  );
  const pieces = another ? null : new RegExp(`^${pattern.join('[ ./-]?')}$`).exec(whole ?? '');
  if (pieces) texts = PARTS.map((part) => pieces[order.indexOf(part) + 1]!);

  const [year = '', monthText = '', day = ''] = texts;
  const month = readMonth(monthText, lang);
  const isRight = {
    year: /^\d{4}$/.test(year) && +year > 0,
    month: month > 0 && month < 13,
    day: /^\d\d?\.?$/.test(day),
  };
  // 2000 is a leap year, and the calendar repeats after 400.
  const days = isRight.month ? new Date(2000 + (isRight.year ? +year % 400 : 0), month, 0).getDate() : 31;
  isRight.day &&= +day > 0 && +day <= days;
  const wrong = order.find((part) => !isRight[part]);
  return wrong ? [wrong, days] : [year, month, +day].map((part) => String(part).padStart(2, '0')).join('-');
}
