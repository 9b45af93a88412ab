import type { Choice, FieldState } from '../../../public.js';
import type { Search } from './search.js';

/** Ends text that names no option. That makes it an error, and never the value of an option that is hidden or gone. */
const UNMATCHED = ' ';

type State = Pick<FieldState, 'given' | 'unreadable'> & { isMultiple: boolean };

/** What has been entered: it turns the field's answer into chosen options and text, and those into an answer. */
export class Entry {
  readonly #search: Search;
  readonly #state: () => State;
  /** What the person has typed since they last chose, and the answer that it made. */
  #typed: { text: string; answer: string } | undefined;
  /** The label last chosen, since two options may share a value. */
  #pickedLabel = '';

  constructor(search: Search, state: () => State) {
    this.#search = search;
    this.#state = state;
  }

  get typed(): string | undefined {
    return this.#typed?.text;
  }

  get chosen(): Choice[] {
    const { choices } = this.#search;
    const chosen = choices.filter(({ selected }) => selected);
    if (chosen.length === 0 || this.#state().isMultiple) return chosen;
    return [
      choices.find(({ value, label }) => value === chosen[0]!.value && label === this.#pickedLabel) ?? chosen[0]!,
    ];
  }

  /** The text that has yet to become a choice. */
  get pending(): string {
    return this.typed ?? this.#given[1];
  }

  /** What the box is to show. */
  get text(): string {
    return this.typed ?? (this.#state().isMultiple ? undefined : this.chosen[0]?.label) ?? this.#given[1];
  }

  /** The values that were chosen, even those whose options are hidden just now, and the text that names none. */
  get #given(): [chosen: string[], text: string] {
    const { given, unreadable } = this.#state();
    const items = [given ?? []].flat().map(String);
    const isText = (item: string): boolean => !this.#search.choices.some(({ value }) => value === item);
    const text = unreadable ? (items.findLast(isText) ?? '') : '';
    return [items.filter((item) => item && item !== text), text.replace(/ $/, '')];
  }

  /** Forgets what was typed once something else has changed the answer. */
  followAnswer(): void {
    if (JSON.stringify(this.#state().given) !== this.#typed?.answer) this.#typed = undefined;
  }

  /** Gives the answer with these options chosen too. The box keeps `text`, if there is any, and else shows the answer. */
  answerWith(added: Choice[], text?: string): string | string[] {
    const rest = text?.trim() ? text + UNMATCHED : '';
    const answer = this.#state().isMultiple
      ? [...this.#valuesWith(added), rest].filter(Boolean)
      : (added[0]?.value ?? rest);
    this.#pickedLabel = added[0]?.label ?? this.#pickedLabel;
    this.#typed = text === undefined ? undefined : { text, answer: JSON.stringify(answer) };
    return answer;
  }

  #valuesWith(added: Choice[]): Set<string> {
    const values = new Set(this.#given[0]);
    const isAlone = added.some(({ exclusive }) => exclusive);
    if (added.length > 0)
      for (const { value, exclusive } of this.#search.choices) if (isAlone || exclusive) values.delete(value);
    for (const { value } of added) values.add(value);
    return values;
  }
}
