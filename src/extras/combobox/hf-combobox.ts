import { attribute, HfOptionsField, html, nothing, type Choice } from '../../index.js';
import { chipsView } from './chips.js';
import { Listbox } from './listbox.js';
import { watchPresses } from './press.js';
import { Search } from './search.js';
import { adoptStyles } from './styles.js';

/** Ends text that names no option. That makes it an error, and never the value of an option that is hidden or gone. */
const UNMATCHED = ' ';

/**
 * A list that is searched by typing, ignoring case and accents. Its value is as that of `hf-select-field`.
 * @tag hf-combobox
 */
export class HfCombobox extends HfOptionsField {
  /** Several options may be chosen, each shown as a chip that can be removed. */
  @attribute(Boolean) multiple!: boolean;

  protected override grouped = false;

  readonly #search = new Search();
  readonly #list = new Listbox();
  /** Those last drawn. */
  #choices: Choice[] = [];
  /** What the person has typed since they last chose, and the answer that it made. */
  #typed: { text: string; answer: string } | undefined;
  /** The label last chosen, since two options may share a value. */
  #pickedLabel = '';
  #followsActive = false;
  #focus: AbortController | undefined;
  /** A press elsewhere that has yet to end. */
  #press: Promise<unknown> | undefined;

  get #input(): HTMLInputElement {
    return this.querySelector('[role=combobox]')!;
  }

  get #isMultiple(): boolean {
    return Array.isArray(this.value);
  }

  get #chosen(): Choice[] {
    const chosen = this.#choices.filter(({ selected }) => selected);
    if (chosen.length === 0 || this.#isMultiple) return chosen;
    return [
      this.#choices.find(({ value, label }) => value === chosen[0]!.value && label === this.#pickedLabel) ?? chosen[0]!,
    ];
  }

  /** What the box is to show. */
  get #text(): string {
    return this.#typed?.text ?? (this.#isMultiple ? undefined : this.#chosen[0]?.label) ?? this.#given[1];
  }

  /** The values that were chosen, even those whose options are hidden just now, and the text that names none. */
  get #given(): [chosen: string[], text: string] {
    const { given, unreadable } = this.fieldState;
    const items = [given ?? []].flat().map(String);
    const isText = (item: string): boolean => !this.#choices.some(({ value }) => value === item);
    const text = unreadable ? (items.findLast(isText) ?? '') : '';
    return [items.filter((item) => item && item !== text), text.replace(/ $/, '')];
  }

  protected override renderControl(): unknown {
    const { id, label, readonly, disabled } = this.fieldState;
    const list = this.#list;
    this.#choices = this.choices.filter(({ value }) => value);
    if (JSON.stringify(this.fieldState.given) !== this.#typed?.answer) this.#typed = undefined;
    if (readonly || disabled) list.close();
    list.found = list.isOpen ? this.#find() : [];
    if (list.active >= list.found.length) list.active = -1;
    const chosen = this.#chosen;
    const isExpanded = list.found.length > 0;
    const remove = readonly || disabled ? undefined : (choice: Choice): void => this.#remove(choice);
    return html`<div class="hf-combobox">
        <input
          type="text"
          role="combobox"
          autocomplete="off"
          autocapitalize="none"
          spellcheck="false"
          aria-autocomplete="list"
          aria-controls="${id}-list"
          aria-expanded=${isExpanded}
          aria-activedescendant=${list.active < 0 ? nothing : `${id}-${list.active}`}
          ?readonly=${readonly}
          @focus=${this.#onFocus}
          @input=${this.#onInput}
          @keydown=${this.#onKeyDown}
          @click=${() => (list.isOpen ? this.#close() : this.#open())}
          @blur=${this.#onBlur}
        />
        <ul
          id="${id}-list"
          role="listbox"
          tabindex="-1"
          aria-label=${label}
          aria-multiselectable=${this.#isMultiple || nothing}
          ?hidden=${!isExpanded}
          @mousedown=${(event: Event) => event.preventDefault()}
          @scroll=${({ target }: Event) => list.scrolled(target as Element) && this.requestUpdate()}
        >${list.optionsView(id, chosen, this.#isMultiple, (choice) => this.#choose(choice))}</ul>
        ${list.isOpen && !isExpanded ? html`<div class="hf-hint">${this.wording('no-results')}</div>` : nothing}
      </div>
      ${chipsView(this.#isMultiple ? chosen : [], label, this.wording('remove'), remove)}`;
  }

  protected override updated(): void {
    adoptStyles(this);
    // With no active option, a new list starts from its top.
    const active = this.querySelector('.hf-active');
    if (this.#followsActive && active) active.scrollIntoView({ block: 'nearest' });
    else if (this.#followsActive) this.querySelector('[role=listbox]')!.scrollTop = 0;
    this.#followsActive = false;
    // The option that the text names may have come on offer since.
    const { unreadable, readonly, disabled } = this.fieldState;
    if (unreadable && !readonly && !disabled && !this.#focus && this.#named) this.#accept();
  }

  /** A chip that came, or a list that closed, in the middle of a click elsewhere would move what was being clicked. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const press = this.#press;
    this.#press = undefined;
    return press ? press.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override writeControl(input: HTMLInputElement): void {
    const text = this.#text;
    if (input.value !== text) input.value = text;
  }

  protected override readControl({ value }: HTMLInputElement): unknown {
    return this.#read(value, false);
  }

  /** Text that was not typed was filled in by the browser. */
  #read(text: string, isTyped: boolean): unknown {
    // While a press holds the drawing back, the box still shows text that has been dealt with.
    if (text === this.#text || (!isTyped && this.isUpdatePending)) return this.fieldState.given;

    const search = this.#search;
    // With several, "Niger" may be on the way to "Nigeria", so a chip waits for Enter.
    const named = !isTyped
      ? search.filledIn(this.#choices, text)
      : this.#isMultiple
        ? undefined
        : search.named(this.#choices, text);
    const rest = text.trim() && text + UNMATCHED;
    const answer = named ? this.#with(named) : this.#isMultiple ? [...this.#given[0], rest].filter(Boolean) : rest;
    this.#typed = named && !isTyped ? undefined : { text, answer: JSON.stringify(answer) };
    // Even if the answer is the same, the list is not.
    this.requestUpdate();
    return answer;
  }

  #find(): Choice[] {
    return this.#search.filter(this.#choices, this.#typed?.text ?? '');
  }

  /** The option that the text in the box is the label of. */
  get #named(): Choice | undefined {
    const text = (this.#typed?.text ?? this.#given[1]).trim();
    return text ? this.#search.named(this.#choices, text) : undefined;
  }

  #with({ value, label, exclusive }: Choice): string | string[] {
    this.#pickedLabel = label;
    if (!this.#isMultiple) return value;
    const clashes = new Set(this.#choices.filter((each) => exclusive || each.exclusive).map((each) => each.value));
    return [...this.#given[0].filter((each) => each !== value && !clashes.has(each)), value];
  }

  #onInput({ inputType }: InputEvent): void {
    // Autofill has no input type, or that of a replacement, and often no focus.
    const isTyped = Boolean(inputType) && inputType !== 'insertReplacementText' && this.#input.matches(':focus');
    this.answer(this.#read(this.#input.value, isTyped));
    if (isTyped) this.#open();
    else this.#close();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, isComposing, repeat } = event;
    const list = this.#list;
    const active = list.found[list.active];
    if (isComposing || this.fieldState.readonly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') this.#move(key === 'ArrowDown' ? 1 : -1, altKey);
    else if (key === 'Escape' && list.isOpen) this.#close();
    else if (key === 'Enter' && (list.isOpen || (this.#isMultiple && this.#named)))
      this.#accept(active ?? (list.found.length === 1 && this.#typed ? list.found[0] : undefined));
    else {
      if (key === 'Tab' && active && !active.selected) this.#choose(active);
      const last = this.#choices.findLast(({ selected }) => selected);
      if (key === 'Backspace' && last && this.#isMultiple && !this.#input.value && !repeat) this.#remove(last);
      // These move the caret, so the text has the focus again.
      if (/^(Arrow|Home|End)/.test(key)) list.active = -1;
      return this.requestUpdate();
    }
    // Or Enter would turn the page, and Escape would close a dialog.
    event.preventDefault();
  }

  #onFocus(): void {
    setTimeout(() => this.#search.prepare(this.#choices));
    if (!this.#focus)
      watchPresses(this, (this.#focus = new AbortController()).signal, (press) => void (this.#press = press));
  }

  #onBlur(): void {
    // Not if it is only the window that has lost the focus.
    if ((this.getRootNode() as Document).activeElement === this.#input) return;
    this.#stopWatching();
    this.#accept();
  }

  #stopWatching(): void {
    this.#focus?.abort();
    this.#focus = undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching();
  }

  #move(by: number, onlyOpens: boolean): void {
    const list = this.#list;
    if (onlyOpens) return by > 0 ? this.#open() : this.#close();
    const wasOpen = list.isOpen;
    if (!wasOpen) this.#open();
    if (wasOpen || list.active < 0) list.step(by);
    // The option itself is about to be read.
    this.announce('');
    this.#followsActive = true;
    this.requestUpdate();
  }

  #open(): void {
    const list = this.#list;
    list.open();
    list.found = this.#find();
    const place = this.#isMultiple || this.#typed ? -1 : list.found.indexOf(this.#chosen[0]!);
    if (place >= 0) list.activate(place);
    this.#followsActive = true;
    const count = list.found.length;
    this.announce(this.wording(count > 0 ? 'results' : 'no-results', { count }));
    this.requestUpdate();
  }

  #close(): void {
    if (this.#list.isOpen) this.announce('');
    this.#list.close();
    this.requestUpdate();
  }

  /** Takes this option, or else the one that the text names. Other text stays, and is an error. */
  #accept(choice?: Choice): void {
    const named = this.#named;
    if (choice) this.#choose(choice);
    else if (named) this.#take(named);
    else this.#close();
  }

  #choose(choice: Choice): void {
    if (choice.disabled) return;
    if (this.#isMultiple && choice.selected && !this.#typed?.text) this.#remove(choice);
    else this.#take(choice);
  }

  #take(choice: Choice): void {
    this.#typed = undefined;
    this.#close();
    this.answer(this.#with(choice));
    if (this.#isMultiple) this.announce(this.wording('chosen', { label: choice.label }));
  }

  #remove({ value, label }: Choice): void {
    // Its button is about to go.
    this.focus();
    this.#close();
    this.answer([this.fieldState.given].flat().filter((each) => String(each) !== value));
    this.announce(this.wording('removed', { label }));
  }
}
