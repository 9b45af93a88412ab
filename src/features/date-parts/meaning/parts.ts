import type { MessageKey } from '../../../core/messages/en.js';
import { latinDigits, withoutDirectionMarks } from '../../../core/values/digits.js';
import { perLanguage } from '../../../core/values/locale.js';
import { normalize } from '../../../core/values/text.js';
import { commonYear, isSolarHijri, solarHijriMonth } from './own-calendars.js';

export type Part = 'year' | 'month' | 'day';

/** In the order that they are kept in. */
export const PARTS: Part[] = ['year', 'month', 'day'];

/** Between the parts of an answer as it was typed, which a draft keeps like any other text. */
export const BETWEEN_PARTS = '\t';

export const PART_MESSAGES: Record<Part, MessageKey> = { year: 'year', month: 'month-of-year', day: 'day' };

/** Makes one answer of the texts of the boxes, which stand in the order of `PARTS`. */
export const joinParts = (texts: string[]): string =>
  texts.some(Boolean) ? texts.map((text) => text.replaceAll(BETWEEN_PARTS, ' ')).join(BETWEEN_PARTS) : '';

export const orderOfParts = perLanguage((lang) =>
  new Intl.DateTimeFormat(lang, { calendar: 'gregory' })
    .formatToParts()
    .map(({ type }) => type as Part)
    .filter((type) => PARTS.includes(type)),
);

const plain = (name: string): string => normalize(name.slice(0, 40), 'NFD').replace(/[.\s]/g, '').toLowerCase();
const bare = (name: string): string => name.replace(/\p{M}/gu, '').replaceAll('ı', 'i');

/** For each month its names, long and short, alone and as they are inflected in a date. */
const monthNames = perLanguage((lang) => {
  const formats = (['long', 'short'] as const).flatMap((month) =>
    [undefined, 'numeric' as const].map((day) => new Intl.DateTimeFormat(lang, { month, day, calendar: 'gregory' })),
  );
  return Array.from({ length: 12 }, (_, month) => {
    const date = new Date(2001, month, 15);
    return formats.map((format, i) =>
      plain(
        latinDigits(
          i % 2 ? format.formatToParts(date).find(({ type }) => type === 'month')!.value : format.format(date),
        ),
      ),
    );
  });
});

function readMonth(text: string, lang: string): number {
  if (/^\d\d?$/.test(text)) return Number(text);
  const typed = plain(text);
  // Closest first: in Thai only a mark tells March from January, and in Vietnamese January starts October.
  const tests = [
    (name: string) => name === typed,
    (name: string) => bare(name) === bare(typed),
    (name: string) => bare(typed).length > 2 && bare(name).startsWith(bare(typed)),
  ];
  for (const each of [lang, 'en'])
    for (const test of tests) {
      const fits = monthNames(each).map((names) => names.some(test));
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

/** Longer text is no date. */
const LONGEST_DATE = 60;

/** The parts of a whole date, in the order that they were written in. */
function readWholeDate(typed: string, lang: string): [Part, string][] | undefined {
  const text = latinDigits(typed).trim();
  const order = orderOfParts(lang);
  const run = new RegExp(`^${order.map((part) => (part === 'year' ? '(\\d{4})' : '(\\d\\d)')).join('')}$`).exec(text);
  const numbers = run?.slice(1) ?? text.match(/\d+/g) ?? [];
  const year = numbers.findIndex(({ length }) => length === 4);
  if (year < 0 || numbers.length < 2 || text.length > LONGEST_DATE) return undefined;

  // Other words, such as "of" or a weekday, are passed over.
  const words = text.match(/[\p{L}\p{M}][\p{L}\p{M}.]*/gu) ?? [];
  const months = words.map((word) => readMonth(word, lang)).filter(Boolean);
  // The names of months are those of the Gregorian calendar.
  const isNamed = numbers.length === 2 && months.length === 1 && !isSolarHijri(+numbers[year]!, lang);
  if (isNamed) numbers.splice(1, 0, String(months[0]));
  else if (numbers.length !== 3 || months.length > 0) return undefined;

  const parts: Part[] = year === 0 ? PARTS : isNamed ? ['day', 'month', 'year'] : order;
  const found = parts.map((part, place): [Part, string] => [part, numbers[place]!]);
  return found.every(([part, { length }]) => (part === 'year' ? length === 4 : length < 3)) ? found : undefined;
}

/**
 * Shares out a whole date that was typed or pasted into one box. `last` is the part that it ended with.
 * It is in doubt if its day and month could have been meant the other way round.
 */
export function spreadDate(answer: string, lang: string): { texts: string[]; last?: Part; isInDoubt?: boolean } {
  const texts = splitParts(answer);
  for (const text of texts) {
    const found = readWholeDate(text, lang);
    if (!found) continue;
    const last = found[2]![0];
    const { year = '', month = '', day = '' } = Object.fromEntries(found);
    // A slip in one box must not overwrite the other two.
    if (texts.filter(Boolean).length === 1 || (+month < 13 && +day < 32))
      return {
        texts: [year, month, day],
        last,
        isInDoubt: last === 'year' && +day < 13 && +day !== +month && !/\p{L}{3}/u.test(text),
      };
  }
  return { texts };
}

/** Gives the ISO date, or else the first part that is wrong, with the days that its month has. */
export function readParts(answer: string, lang = 'en'): string | [Part, number] {
  const order = orderOfParts(lang);
  const texts = spreadDate(answer, lang).texts.map((text) =>
    // Many languages put a full stop after each number, and some a word after the last.
    withoutDirectionMarks(latinDigits(text))
      .trim()
      .replace(/(?<=\d) ?(\.|г\.?|[日일])$/, ''),
  );

  const [yearText = '', monthText = '', day = ''] = texts;
  const year = commonYear(+yearText, lang);
  const isHijri = isSolarHijri(year, lang);
  // The names of months are those of the Gregorian calendar.
  const month = isHijri && /\D/.test(monthText) ? 0 : readMonth(monthText, lang);
  const isRight = {
    year: /^\d{4}$/.test(yearText) && year > 0,
    month: month > 0 && month < 13,
    day: /^\d\d?$/.test(day),
  };
  const hijri = isHijri && isRight.month ? solarHijriMonth(year, month) : undefined;
  // 2000 is a leap year, and the calendar repeats after 400.
  const days =
    hijri?.length ?? (isRight.month ? new Date(2000 + (isRight.year ? year % 400 : 0), month, 0).getDate() : 31);
  isRight.day &&= +day > 0 && +day <= days;
  const wrong = order.find((part) => !isRight[part]);
  const iso = [String(year).padStart(4, '0'), month, +day].map((part) => String(part).padStart(2, '0')).join('-');
  return wrong ? [wrong, days] : (hijri?.[+day - 1] ?? iso);
}
