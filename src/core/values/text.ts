export const withPlainLineBreaks = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

/** As HTML reads the text of an `<option>`. */
export const optionText = (text: string): string => text.replace(/[\t\n\f\r ]+/g, ' ').trim();

/** The platform's own takes quadratic time over a run of combining marks, so a run that no language has goes in pieces. */
export function normalize(text: string, form: 'NFC' | 'NFD' | 'NFKC'): string {
  return text
    .split(/([\p{M}\uff9e\uff9f]{64})/u)
    .map((piece) => piece.normalize(form))
    .join('');
}

/** For use inside a regular expression. */
export const escapePattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(text as string);
  } catch {
    return undefined;
  }
}

export const joinTexts = (earlier: string | undefined, text: string): string => (earlier ? `${earlier} ${text}` : text);
