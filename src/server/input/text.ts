import { decode, decodeAs, EncodingError } from '../decode.js';
import { unreadable } from './refusal.js';

/** Only a whole body may start with a byte-order mark. */
export function readText(bytes: Uint8Array, charset = 'utf-8', isWholeBody = true): string {
  try {
    return (isWholeBody ? decode : decodeAs)(bytes, charset);
  } catch (error) {
    throw error instanceof EncodingError ? unreadable(error.message) : error;
  }
}

export function parameterOf(header: string, name: string): string | undefined {
  if (!header.includes(';')) return undefined;
  return new RegExp(`;\\s*${name}="?([^";\r]+)`, 'i').exec(header)?.[1]?.trim();
}
