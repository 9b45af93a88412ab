/** Bytes that are not text in the encoding that they claim, or that claim none and are not UTF-8. */
export class EncodingError extends Error {}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero beside the first ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** One character a byte, for finding ASCII in bytes of any encoding. */
export const asLatin1 = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

/** A byte-order mark outranks `declared`, as in browsers. */
export const decode = (bytes: Uint8Array, declared = 'utf-8'): string =>
  decodeAs(bytes, markedEncoding(bytes) ?? declared);

/** Never guesses, and never replaces a byte. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new EncodingError(`the encoding "${encoding}" is not known`);
  }
  try {
    // Unless it is streaming, Node reads windows-1252 as ISO-8859-1 and loses € and curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0]!.split('\n').length;
    throw new EncodingError(`line ${line} is not valid ${decoder.encoding.toUpperCase()}`);
  }
}
