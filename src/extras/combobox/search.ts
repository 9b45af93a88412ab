import type { Choice } from '../../index.js';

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
  '’': "'",
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

const fold = (text: string): string =>
  text
    .toLowerCase()
    // Normalizing a long run of marks takes quadratic time.
    .replace(/\p{M}{8,}/gu, '')
    .normalize('NFKD')
    .replace(ACCENTS, '')
    .replace(NOT_PLAIN, (letter) => PLAIN[letter]!)
    .replace(/\s+/g, ' ')
    .trim();

const theOnly = (choices: Choice[]): Choice | undefined =>
  choices.every(({ value }) => value === choices[0]!.value) ? choices[0] : undefined;

/** Finds options by their labels, ignoring case and accents. */
export class Search {
  readonly #labels: string[] = [];
  readonly #folded: string[] = [];

  /** By place, which among thousands is much quicker than by label. */
  #keyOf({ label }: Choice, place: number): string {
    if (this.#labels[place] !== label) this.#folded[place] = fold((this.#labels[place] = label));
    return this.#folded[place]!;
  }

  /** Does the slow part ahead of the first keystroke. */
  prepare(choices: Choice[]): void {
    choices.forEach((choice, place) => this.#keyOf(choice, place));
  }

  /** Those that hold every word of the text. The same text comes first, then those that start with it. */
  filter(choices: Choice[], text: string): Choice[] {
    const wanted = fold(text);
    if (!wanted) return choices;
    const words = wanted.split(' ');
    const [same, starting, others]: [Choice[], Choice[], Choice[]] = [[], [], []];
    choices.forEach((choice, place) => {
      const key = this.#keyOf(choice, place);
      if (!key.includes(words[0]!)) return;
      if (key.startsWith(wanted)) (key === wanted ? same : starting).push(choice);
      else if (words.every((word) => key.includes(word))) others.push(choice);
    });
    return same.concat(starting, others);
  }

  /** The one option that the text is the label of, if there is just one. */
  named(choices: Choice[], text: string): Choice | undefined {
    const wanted = fold(text);
    const alike = choices.filter((choice, place) => this.#keyOf(choice, place) === wanted);
    const same = alike.filter(({ label }) => label === text.trim());
    const named = same.find(({ selected }) => selected) ?? theOnly(same.length > 0 ? same : alike);
    return named?.disabled ? undefined : named;
  }

  /** A browser fills in a code, or a country's name in its own language. */
  filledIn(choices: Choice[], text: string): Choice | undefined {
    const countries = new Intl.DisplayNames([], { type: 'region' });
    const isMeant = ({ value, disabled }: Choice): boolean =>
      !disabled && (value === text || (/^[A-Z]{2}$/.test(value) && countries.of(value) === text));
    return this.named(choices, text) ?? choices.find(isMeant);
  }
}
