import type { Choice } from '../../../public.js';
import { countriesIn, type Countries } from './countries.js';
import { fold, keyOf, spellOut, wordsOf } from './spelling.js';

/** In a longer list, most labels cannot be countries. */
const MOST_COUNTRIES = 600;

interface Label {
  folded: string;
  key: string;
  spellings: string;
  /** Its code, in a list of countries. */
  country?: string;
}

/** The labels of a list, made ready for searching. It knows an option by its place. */
export class Labels {
  readonly all: Label[];
  /** Empty, unless it is a list of countries. */
  #countries: Countries = new Map();
  readonly #places = new Map<string, number[]>();

  constructor(choices: Choice[], lang: string) {
    this.all = choices.map(({ label }, place) => {
      const folded = fold(label);
      const key = keyOf(folded);
      if (!this.#places.get(key)?.push(place)) this.#places.set(key, [place]);
      return { folded, key, spellings: spellOut(folded) };
    });
    if (choices.length <= MOST_COUNTRIES) this.#markCountries(choices, countriesIn(lang));
  }

  /** It is a list of countries if most labels name one. Values cannot tell, since CA and DE are American states too. */
  #markCountries(choices: Choice[], countries: Countries): void {
    // The label "N/A" is not Namibia.
    const codes = this.all.map(({ key }) => (/^(?!u[ks])[a-z]{2}$/.test(key) ? undefined : countries.get(key)));
    const holdsMostly = (test: (code: string, place: number) => boolean): boolean =>
      codes.filter((code, place) => code && test(code, place)).length * 2 > codes.length;
    if (!holdsMostly(() => true)) return;
    const valueAt = (place: number): string => choices[place]!.value.toUpperCase();
    // Then a value tells the country even where its label is spelt in the author's own way.
    const hasCodes = holdsMostly((code, place) => code === valueAt(place));
    this.all.forEach((label, place) => (label.country = codes[place] ?? (hasCodes ? valueAt(place) : undefined)));
    this.#countries = countries;
  }

  /** Those that are spelt as the text is, or else those that differ from it only in punctuation and small words. */
  alike(text: string): number[] {
    const folded = fold(text);
    const places = this.#places.get(keyOf(folded)) ?? [];
    const same = places.filter((place) => this.all[place]!.folded === folded);
    return same.length > 0 ? same : places;
  }

  /**
   * The country that the text is a name or a code of. But "Ge" is as likely to be the start of Germany as the code of Georgia,
   * so a code that starts another name counts only in capitals. Enter is enough for "uk" and "us", which are everyday names.
   */
  countryOf(text: string, isEntered: boolean): string | undefined {
    const key = keyOf(fold(text));
    const isSure =
      key.length > 3 || text.replace(/[. ]/g, '') === key.toUpperCase() || (isEntered && /^u[ks]$/.test(key));
    return isSure || this.#countriesStarting(key).size === 1 ? this.#countries.get(key) : undefined;
  }

  #countriesStarting(key: string): Set<string | undefined> {
    return new Set([...this.#countries].filter(([name]) => name.startsWith(key)).map(([, country]) => country));
  }

  /** The likeliest first: the same, those that start so, countries with another name that does, and those that hold each word. */
  find(text: string): number[] {
    const folded = fold(text);
    const [key, words, meant] = [keyOf(folded), wordsOf(folded), this.countryOf(text, true)];
    // The last word may be on its way to being "the" or "and".
    const otherwiseNamed = this.#countriesStarting(keyOf(folded.replace(/ (th?|an?)$/, '')));
    const [same, starting, renamed, others]: [number[], number[], number[], number[]] = [[], [], [], []];
    this.all.forEach((label, place) => {
      if (label.key === key || (meant && label.country === meant)) same.push(place);
      else if (label.key.startsWith(key) || label.folded.startsWith(folded)) starting.push(place);
      else if (otherwiseNamed.has(label.country)) renamed.push(place);
      else if (words.every((word) => label.spellings.includes(word))) others.push(place);
    });
    return same.concat(starting, renamed, others);
  }
}
