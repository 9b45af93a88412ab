import type { Choice } from '../../../public.js';
import { namesIn } from './countries.js';
import { Labels } from './labels.js';

const theOnly = (choices: Choice[]): Choice | undefined =>
  choices.every(({ value }) => value === choices[0]!.value) ? choices[0] : undefined;

const ifEnabled = (choice?: Choice): Choice | undefined => (choice?.disabled ? undefined : choice);

/** Says which options a text finds, and which one it stands for. */
export class Search {
  choices: Choice[] = [];
  #lang = '';
  #prepared: Labels | undefined;
  #last: { text: string; places: number[] } | undefined;

  /** Each drawing has new choices, but mostly with the same labels. */
  offer(choices: Choice[], lang: string): void {
    const before = this.choices;
    const isSame = ({ label, value }: Choice, place: number): boolean =>
      label === before[place]!.label && value === before[place]!.value;
    if (lang !== this.#lang || choices.length !== before.length || !choices.every(isSame))
      this.#prepared = this.#last = undefined;
    this.choices = choices;
    this.#lang = lang;
  }

  /** The slow part, which may be done ahead of the first keystroke. */
  prepare(): Labels {
    return (this.#prepared ??= new Labels(this.choices, this.#lang));
  }

  filter(text: string): Choice[] {
    if (!text.trim()) return this.choices;
    if (text !== this.#last?.text) this.#last = { text, places: this.prepare().find(text) };
    return this.#last.places.map((place) => this.choices[place]!);
  }

  /** The one option that the text is the label of, if there is just one. */
  labelled(text: string): Choice | undefined {
    const alike = this.#alike(text);
    const same = alike.filter(({ label }) => label === text.trim());
    return ifEnabled(same.find(({ selected }) => selected) ?? theOnly(same.length > 0 ? same : alike));
  }

  /** For text that is finished, which may also be another name of a country. */
  named(text: string, isEntered = false): Choice | undefined {
    if (!text.trim()) return undefined;
    if (this.#alike(text).length > 0) return this.labelled(text);
    const country = this.prepare().countryOf(text, isEntered);
    return country ? this.#countryWhere((code) => code === country) : undefined;
  }

  /** Enter also takes the only match, unless the text names a country: where "UK" is not on offer, it is still not Ukraine. */
  entered(text: string): Choice | undefined {
    const found = this.filter(text);
    const isOnly = found.length === 1 && !this.prepare().countryOf(text, true);
    return this.named(text, true) ?? (isOnly ? ifEnabled(found[0]) : undefined);
  }

  /** A browser fills in a label, a value, or a country's code or name, which may be in the browser's own language. */
  filledIn(text: string): Choice | undefined {
    const nameOf = namesIn();
    return (
      this.labelled(text) ??
      this.choices.find(({ value, disabled }) => value === text && !disabled) ??
      this.#countryWhere((code) => nameOf(code) === text) ??
      this.whole(text)
    );
  }

  /** For text that nobody was in the middle of typing, where a code needs no capitals. */
  whole(text: string): Choice | undefined {
    return this.labelled(text) ?? this.named(text.toUpperCase());
  }

  #alike(text: string): Choice[] {
    return this.prepare()
      .alike(text)
      .map((place) => this.choices[place]!);
  }

  #countryWhere(isMeant: (code: string) => boolean): Choice | undefined {
    const { all } = this.prepare();
    const meant = this.choices.filter((_, place) => all[place]!.country && isMeant(all[place]!.country));
    return ifEnabled(theOnly(meant));
  }
}
