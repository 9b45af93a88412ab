/** Accents, and the vowel points of Hebrew and Arabic. The marks of other scripts make another letter. */
const ACCENTS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]/g;
/** What does not come apart into a letter and an accent. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** Punctuation that changes no meaning. That in "C#", "5%" and "1.5" does. */
const PUNCTUATION = /[\p{P}`ʻʼ](?<![#%*]|\d.(?=\d))/gu;
/** So does that in "-5", ".5" and "A-". A search passes over it, but a name must have it. */
const SIGN = /(?<!\S)[-.](?=\d)|(?<=\S)-$/;
/** Any but that between digits, since "1 2" is not "12". */
const NEEDLESS_SPACE = / (?<!\d (?=\d))/g;
const SAINT = /\b(sainte?|sankt|ste?)\b/g;

/** Text without its case and accents. */
export const fold = (text: string): string =>
  text
    .toLowerCase()
    // Normalizing a long run of marks takes quadratic time.
    .replace(/\p{M}{8,}/gu, '')
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(/[^ -~]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();

/** The words of folded text that a search must find. */
export function wordsOf(folded: string): string[] {
  const words = folded
    .replace(PUNCTUATION, ' ')
    .split(' ')
    .filter((word) => word && word !== 'the' && word !== 'and');
  return words.length > 0 ? words : [folded];
}

/** What all spellings of a name share, so that "St. Kitts & Nevis" and "Saint Kitts and Nevis" have the same. */
export const keyOf = (folded: string): string =>
  wordsOf(folded.replace(SAINT, 'st')).join(' ').replace(NEEDLESS_SPACE, '') + (SIGN.exec(folded)?.[0] ?? '');

/** Folded text with every way to write its words, in which a search then looks for each of its own. */
export const spellOut = (folded: string): string =>
  `${folded} ${folded.replaceAll('&', ' and ').replace(SAINT, 'ste sainte sankt').replace(PUNCTUATION, '')}`;
