import { perLanguage } from './locale.js';

export type DateKind = 'date' | 'time' | 'datetime-local' | 'month';

/** A valid ISO date, time, date and time, or month. */
export interface Moment {
  kind: DateKind;
  /** Read as UTC, so that no time zone moves it. A time alone is on 1970-01-01. */
  date: Date;
  /** Text that sorts in time order. */
  key: string;
}

const ISO =
  /^(?:(\d{4,6})-(\d\d)(?:-(\d\d)(?:$|[T ](?=.))|$))?(?:([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3}))?)?)?$/;

export function readMoment(text: unknown): Moment | undefined {
  const match = typeof text === 'string' && text !== '' && ISO.exec(text);
  if (!match) return;
  const [, year, month = '01', day, hour, minute = '00', second = '00', fraction = ''] = match;
  const calendar = `${(year ?? '1970').padStart(6, '0')}-${month}-${day ?? '01'}`;
  const key = `${calendar}T${hour ?? '00'}:${minute}:${second}.${fraction.padEnd(3, '0')}`;
  const date = new Date(`+${key}Z`);
  // Date rolls 30 February over into March.
  if (date.getUTCDate() !== Number(day ?? 1) || Number(year) === 0) return;
  const kind = !year ? 'time' : hour ? 'datetime-local' : day ? 'date' : 'month';
  return { kind, date, key: hour ? key : calendar.slice(0, day ? 12 : 9) };
}

/** Compares at the coarser of the two precisions, so that any time today is neither before nor after today. */
export function compareMoments(a: Moment, b: Moment): number {
  if ((a.kind === 'time') !== (b.kind === 'time')) return NaN;
  return a.key.startsWith(b.key) || b.key.startsWith(a.key) ? 0 : a.key < b.key ? -1 : 1;
}

const dateFormat = (options: Intl.DateTimeFormatOptions): ((lang: string) => Intl.DateTimeFormat) =>
  perLanguage((lang) => new Intl.DateTimeFormat(lang, { ...options, timeZone: 'UTC' }));

const FORMATS = {
  date: [dateFormat({ dateStyle: 'long' })],
  month: [dateFormat({ year: 'numeric', month: 'long' })],
  time: (['short', 'medium'] as const).map((timeStyle) => dateFormat({ timeStyle })),
  'datetime-local': (['short', 'medium'] as const).map((timeStyle) => dateFormat({ dateStyle: 'long', timeStyle })),
};

export function formatMoment({ kind, date }: Moment, lang: string): string {
  return FORMATS[kind][date.getUTCSeconds() ? 1 : 0]!(lang).format(date);
}
