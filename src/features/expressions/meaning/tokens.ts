import { straightenQuotes } from '../../../core/markup/attributes.js';
import { refuse } from '../../../core/markup/mistakes.js';

export interface Token {
  kind: 'string' | 'number' | 'word' | 'name' | 'symbol';
  text: string;
}

const TOKEN =
  /\s*(?:`([^`]+)`|('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|((?:\d+(?:\.\d+)?|\.\d+)(?![\p{L}\d_]))|([\p{L}\d_][\p{L}\p{M}\d_.-]*)|([=!<>]=|[=<>+*/()[\],-])|(\S))/suy;

const SPELLINGS: Record<string, string> = { '&': 'and', '|': 'or', '!': 'not' };

/** `knows` decides whether `a-b` is one name or a subtraction. */
export function tokenize(source: string, knows: (word: string) => boolean): Token[] {
  const tokens: Token[] = [];
  let position = 0;
  for (;;) {
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(source);
    if (!match) return tokens;
    position = TOKEN.lastIndex;
    const [, name, string, number, word, symbol, stray] = match;
    if (stray) {
      // Only now, so that an apostrophe inside plain quotes stays as it is.
      const straightened = straightenQuotes(source);
      if (straightened !== source) return tokenize(straightened, knows);
      if (/['"`]/.test(stray)) refuse(`the quote ${stray} is never closed`);
      refuse(`unexpected "${stray}"${SPELLINGS[stray] ? `. Did you mean "${SPELLINGS[stray]}"?` : ''}`);
    }
    if (name) tokens.push({ kind: 'name', text: name });
    else if (word) {
      const text = word.includes('-') && !knows(word) ? word.slice(0, word.indexOf('-')) : word;
      position -= word.length - text.length;
      tokens.push({ kind: 'word', text });
    } else if (string) tokens.push({ kind: 'string', text: string.slice(1, -1).replace(/\\(['"\\])/g, '$1') });
    else tokens.push(number ? { kind: 'number', text: number } : { kind: 'symbol', text: symbol! });
  }
}
