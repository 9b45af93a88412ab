import { attribute, HfOptionsField, html, nothing, type Choice } from '../../../public.js';
import { chipsView } from './chips.js';
import { languageOf } from './countries.js';
import { Entry } from './entry.js';
import { Listbox } from './listbox.js';
import { float } from './popup.js';
import { Presses } from './press.js';
import { Search } from './search.js';
import { isList, splitList } from './split-list.js';
import { adoptStyles } from './styles.js';

/**
 * A list that is searched by typing, ignoring case and accents. Its value is as that of `hf-select-field`.
 * @tag hf-combobox
 */
export class HfCombobox extends HfOptionsField {
  /** Several options may be chosen, each shown as a chip that can be removed. */
  @attribute(Boolean) multiple!: boolean;

  protected override grouped = false;

  readonly #search = new Search();
  readonly #entry = new Entry(this.#search, () => ({ ...this.fieldState, isMultiple: this.#isMultiple }));
  readonly #list = new Listbox();
  /** Those elsewhere, which are watched while the box has the focus. */
  readonly #presses = new Presses();

  get #input(): HTMLInputElement {
    return this.querySelector('[role=combobox]')!;
  }

  get #isMultiple(): boolean {
    return Array.isArray(this.value);
  }

  protected override renderControl(): unknown {
    const { id, label, readonly, disabled } = this.fieldState;
    const list = this.#list;
    this.#search.offer(
      this.choices.filter(({ value }) => value),
      languageOf(this),
    );
    this.#entry.followAnswer();
    if (readonly || disabled) list.close();
    list.show(list.isOpen ? this.#search.filter(this.#entry.typed ?? '') : []);
    const { chosen } = this.#entry;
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
          @paste=${this.#onPaste}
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
    const shown = this.querySelector<HTMLElement>('.hf-combobox > :not(input,[hidden])');
    if (shown) {
      float(shown, this.#input);
      this.#list.restoreScroll(shown);
    }
    // The option that the text names may have come on offer since.
    const { unreadable, readonly, disabled } = this.fieldState;
    if (unreadable && !readonly && !disabled && !this.#presses.isWatching) this.#take(this.#named());
  }

  /** A chip that came, or a list that closed, in the middle of a click elsewhere would move what was being clicked. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const press = this.#presses.take();
    return press ? press.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#presses.stop();
    this.#close();
  }

  protected override writeControl(input: HTMLInputElement): void {
    const { text } = this.#entry;
    if (input.value !== text) input.value = text;
  }

  protected override readControl({ value }: HTMLInputElement): unknown {
    return this.#read(value, false);
  }

  /** Text that was not typed was filled in by the browser. */
  #read(text: string, isTyped: boolean): unknown {
    // While a press holds the drawing back, the box still shows text that has been dealt with.
    if (text === this.#entry.text || (!isTyped && this.isUpdatePending)) return this.fieldState.given;
    // Even if the answer is the same, the list is not.
    this.requestUpdate();
    // With several, "Niger" may be on the way to "Nigeria", so a chip waits for Enter.
    const named = isTyped ? !this.#isMultiple && this.#search.labelled(text) : this.#search.filledIn(text);
    return this.#entry.answerWith(named ? [named] : [], named && !isTyped ? undefined : text);
  }

  /** The options that the text in the box stands for, if all of it does. */
  #named(isEntered = false): Choice[] {
    const [search, text] = [this.#search, this.#entry.pending];
    if (this.#isMultiple && isList(text)) {
      const [chosen, rest] = splitList(text, search.choices, (item) => search.named(item, isEntered));
      if (!rest) return chosen;
    }
    const named =
      isEntered && this.#list.isOpen && this.#entry.typed ? search.entered(text) : search.named(text, isEntered);
    return named ? [named] : [];
  }

  #onInput({ inputType }: InputEvent): void {
    // Autofill has no input type, or that of a replacement, and often no focus.
    const isTyped = Boolean(inputType) && inputType !== 'insertReplacementText' && this.#input.matches(':focus');
    this.answer(this.#read(this.#input.value, isTyped));
    if (isTyped) this.#open();
    else this.#close();
  }

  /** By the time of the input event, the box has lost the line breaks. */
  #onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (!this.#isMultiple || this.fieldState.readonly || !isList(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.#input;
    const text = value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!);
    const [chosen, rest] = splitList(text, this.#search.choices, (item) => this.#search.whole(item));
    if (chosen.length > 0) return this.#take(chosen, rest);
    this.answer(this.#entry.answerWith([], rest));
    this.#open();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, isComposing, repeat } = event;
    const list = this.#list;
    const active = list.found[list.active];
    const { readonly, unreadable } = this.fieldState;
    if (isComposing || readonly) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') this.#move(key === 'ArrowDown' ? 1 : -1, altKey);
    else if (key === 'Escape' && list.isOpen) {
      // Bootstrap's modal closes even at an Escape whose default was prevented.
      event.stopPropagation();
      this.#close();
    } else if (key === 'Enter' && active) this.#choose(active);
    else if (key === 'Enter' && (list.isOpen || (unreadable && this.#named(true).length > 0))) this.#accept(true);
    else {
      if (key === 'Tab' && active && !active.selected) this.#choose(active);
      const last = key === 'Backspace' && this.#isMultiple && this.#entry.chosen.at(-1);
      if (last && !this.#input.value && !repeat) this.#remove(last);
      // These move the caret, so the text has the focus again.
      if (active && /^(Arrow|Home|End)/.test(key)) {
        list.active = -1;
        this.requestUpdate();
      }
      return;
    }
    // Or Enter would turn the page, and Escape would close a dialog.
    event.preventDefault();
  }

  #onFocus(): void {
    setTimeout(() => this.#search.prepare());
    this.#presses.watch(this);
  }

  #onBlur(): void {
    // Not if it is only the window that has lost the focus.
    if ((this.getRootNode() as Document).activeElement === this.#input) return;
    this.#presses.stop();
    this.#accept(false);
  }

  #move(by: number, onlyOpens: boolean): void {
    const list = this.#list;
    // The list is hidden while its box is scrolled away. jsdom has no such method.
    this.#input.scrollIntoView?.({ block: 'nearest' });
    if (onlyOpens) return by > 0 ? this.#open() : this.#close();
    const wasOpen = list.isOpen;
    if (!wasOpen) this.#open();
    if (wasOpen || list.active < 0) list.step(by);
    // The option itself is about to be read.
    this.announce('');
    this.requestUpdate();
  }

  #open(): void {
    const [list, { typed }] = [this.#list, this.#entry];
    list.open();
    list.show(this.#search.filter(typed ?? ''));
    const place = this.#isMultiple || typed !== undefined ? -1 : list.found.indexOf(this.#entry.chosen[0]!);
    if (place >= 0) list.activate(place);
    const count = list.found.length;
    this.announce(this.wording(count > 0 ? 'results' : 'no-results', { count }));
    this.requestUpdate();
  }

  #close(): void {
    if (this.#list.isOpen) this.announce('');
    this.#list.close();
    this.requestUpdate();
  }

  /** Takes what the text stands for. Other text stays, and is an error. */
  #accept(isEntered: boolean): void {
    const named = this.#named(isEntered);
    if (named.length > 0) this.#take(named);
    else this.#close();
  }

  #choose(choice: Choice): void {
    if (choice.disabled) return;
    if (this.#isMultiple && choice.selected && !this.#entry.typed) this.#remove(choice);
    else this.#take([choice]);
  }

  #take(chosen: Choice[], rest?: string): void {
    if (chosen.length === 0) return;
    this.#close();
    this.answer(this.#entry.answerWith(chosen, rest));
    if (this.#isMultiple) this.announce(this.wording('chosen', { label: chosen.map(({ label }) => label).join(', ') }));
  }

  #remove({ value, label }: Choice): void {
    // Its button is about to go.
    this.focus();
    this.#close();
    this.answer([this.fieldState.given].flat().filter((each) => String(each) !== value));
    this.announce(this.wording('removed', { label }));
  }
}
