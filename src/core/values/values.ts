/** What a field holds or an expression gives. */
export type Value = string | number | boolean | null | File | Value[];

/** Typed values by full name. */
export type Values = Record<string, Value>;

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isAnswered(value: Value | undefined): boolean {
  // Most text shows at its first character that it is more than white space.
  if (typeof value === 'string')
    return value !== '' && ((value.charCodeAt(0) > 32 && value.charCodeAt(0) < 127) || value.trim() !== '');
  if (Array.isArray(value)) return value.some(isAnswered);
  return value != null && value !== false;
}

export function isSame(a: unknown, b: unknown): boolean {
  return (
    Object.is(a, b) ||
    (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSame(item, b[i])))
  );
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]' && !isFile(value);
}

/** A list as Rack gives it, or PHP where it has gaps: an object whose keys count from 0. */
export function isNumbered(value: unknown): value is Record<string, unknown> {
  const keys = isRecord(value) ? Object.keys(value) : [];
  return keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
}

/** Asks for the shape, since a file may come from another realm or from a server's own class. */
export function isFile(value: unknown): value is File {
  const file = value as Partial<File> | null | undefined;
  return typeof file?.arrayBuffer === 'function' && typeof file.name === 'string';
}

export function toList<T>(value: T | T[]): T[] {
  return Array.isArray(value) ? value : [value];
}

export function toText(value: Value | undefined): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(toText).join(', ');
  // A post may put an object where a value belongs, and `String` would call that object's own `toString`.
  return isFile(value) ? value.name : typeof value === 'object' && value ? JSON.stringify(value) : String(value ?? '');
}

/** A number, text with a plain decimal point, or a ticked box (1). Anything else gives null. */
export function toNumber(value: unknown): number | null {
  if (typeof value === 'string' && PLAIN_NUMBER.test(value.trim())) value = Number(value);
  if (value === true) return 1;
  // Adding zero turns -0 into 0.
  return typeof value === 'number' && Number.isFinite(value) ? value + 0 : null;
}

/** Roughly the steps that it takes to go through a value. */
export function weightOf(value: unknown): number {
  if (Array.isArray(value)) return value.reduce<number>((total, item) => total + weightOf(item), 1);
  return typeof value === 'string' ? 1 + (value.length >> 5) : 1;
}

/** Whether the number that this text is read as has all of its digits. */
export function isHeldExactly(text: string): boolean {
  const digitsOf = (number: string): string => /[1-9](?:\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ''))?.[0] ?? '';
  return (text.length < 16 && !/e/i.test(text)) || digitsOf(text) === digitsOf(String(Number(text)));
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i += text.codePointAt(i)! > 0xffff ? 2 : 1) count++;
  return count;
}

export function countWords(text: string): number {
  return text.match(/\S+/g)?.length ?? 0;
}

/** Reads a table by a key that came from markup or a post, where `constructor` must find nothing. */
export function own<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** A list that goes to or comes from a script is copied, since either side may go on to change it in place. */
export const detached = <Given>(value: Given): Given =>
  Array.isArray(value) ? ([...(value as unknown[])] as Given) : value;
