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

/** What Node's decoders give, with no error, for bytes that a browser reads as other characters. */
const MISREAD: Record<string, RegExp> = {
  'euc-kr': /[\x80-\x9f\ue000-\uf8ff]/,
  'euc-jp': /[\x80-\x9f\ue000-\uf8ff]/,
  big5: /[\x80-\x9f\u2593\ue000-\uf8ff]/,
  'koi8-u': /[\u255d\u256c]/,
  'windows-874': /[\ue000-\uf8ff]/,
};

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

function encodingOf(label: string): string {
  try {
    const { encoding } = new TextDecoder(label);
    // Browsers have one decoder for both, and only Node's for GB18030 agrees with it.
    return encoding === 'gbk' ? 'gb18030' : encoding;
  } catch {
    throw new EncodingError(`the encoding "${label}" is not known`);
  }
}

/** Never guesses, and never replaces a byte. */
export function decodeAs(bytes: Uint8Array, label: string): string {
  const encoding = label === 'utf-8' ? label : encodingOf(label);
  const decoder = encoding === 'utf-8' ? UTF_8 : new TextDecoder(encoding, { fatal: true });
  const lineAt = (text: string, fault: RegExp): number => text.split(fault, 1)[0]!.split('\n').length;
  let text: string;
  try {
    // Unless it is streaming, Node reads windows-1252 as ISO-8859-1 and loses € and curly quotes.
    text = decoder === UTF_8 ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const line = lineAt(new TextDecoder(encoding).decode(bytes), /\ufffd/);
    throw new EncodingError(`line ${line} is not valid ${encoding.toUpperCase()}`);
  }
  const misread = MISREAD[encoding];
  if (misread?.test(text))
    throw new EncodingError(
      `line ${lineAt(text, misread)} has a character that cannot be read from ${encoding.toUpperCase()} here`,
    );
  return text;
}
