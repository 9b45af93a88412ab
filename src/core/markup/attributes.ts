import { isRecord, toNumber } from '../values/values.js';
import { refuse } from './mistakes.js';

/** Present means true, as in HTML, but templates write `required="false"` and mean it. */
export function readFlag(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  return value != null && !/^\s*(false|0|no|off|null|undefined)\s*$/i.test(readText(value));
}

export function readText(value: unknown): string {
  return typeof value === 'object' && value
    ? JSON.stringify(value)
    : String((value as string | null | undefined) ?? '');
}

export function readWords(value: unknown): string[] {
  return (Array.isArray(value) ? value.map(readText).join() : readText(value)).match(/[^\s,]+/g) ?? [];
}

export function readCount(value: unknown): number {
  const count = toNumber(value) ?? -1;
  return Number.isInteger(count) && count >= 0 ? count : refuse(`"${readText(value)}" is not a whole number`);
}

/** Undoes what word processors and CMSs do to quotes. */
export function straightenQuotes(text: string): string {
  return text.replace(/[‘’‚′]/g, "'").replace(/[“”„″]/g, '"');
}

export function plainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f]/g, ' ');
}

/** `prepare` may rewrite the JSON text first. A value that is not text is taken as already parsed. */
export function readJson(value: unknown, prepare = (json: string): string => json): unknown {
  if (typeof value !== 'string') return value;
  try {
    // As written first, so that curly quotes inside a label survive.
    return JSON.parse(prepare(value));
  } catch {
    try {
      return JSON.parse(prepare(plainSpaces(straightenQuotes(value))));
    } catch (error) {
      refuse(`not valid JSON (${(error as Error).message})`);
    }
  }
}

export function readRecord(value: unknown): Record<string, unknown> {
  // PHP writes an empty map as [].
  const record = readJson(value === '' || value === '[]' ? null : value) ?? {};
  return isRecord(record) ? record : refuse('expected a JSON object');
}

/** An array, a JSON array or a comma list. */
export function readList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  const text = readText(value).trim();
  if (text.startsWith('[')) return readJson(text) as unknown[];
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** `first_name` gives "First name". */
export function humanize(name: string): string {
  return name
    .replace(/[_-]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}

export const toKebabCase = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

export const toCamelCase = (attribute: string): string =>
  attribute.replace(/-(.)/g, (_, first: string) => first.toUpperCase());
