import { html, nothing, type Choice } from '../../../public.js';

/** Drawing every one of thousands would take too long, so more are drawn as they come near. */
const BATCH = 20;

/** The options that a search has found, and the one that the arrow keys are on. */
export class Listbox {
  isOpen = false;
  found: Choice[] = [];
  /** Its place in `found`, or -1. */
  active = -1;
  #start = 0;
  #end = BATCH;
  /** The next drawing is to bring the active option into sight. */
  #followsActive = false;
  /** The height of the list, while options are about to be drawn above those that it has. */
  #heightBefore = 0;

  open(): void {
    this.isOpen = this.#followsActive = true;
    this.#heightBefore = 0;
    this.active = -1;
    this.#start = 0;
    this.#end = BATCH;
  }

  close(): void {
    this.isOpen = false;
    this.active = -1;
  }

  show(found: Choice[]): void {
    // Options may have gone since it was opened.
    if (this.isOpen && Math.max(this.active, this.#start) >= found.length) this.open();
    this.found = found;
  }

  activate(place: number): void {
    this.active = place;
    this.#followsActive = true;
    if (place < this.#start || place >= this.#end) {
      this.#start = Math.max(0, place - BATCH);
      this.#end = place + BATCH;
    }
  }

  /** Goes round at either end. */
  step(by: number): void {
    const { length } = this.found;
    if (length > 0) this.activate((Math.max(this.active, by > 0 ? -1 : 0) + by + length) % length);
  }

  /** Says whether there is now more to draw. */
  scrolled({ scrollTop, scrollHeight, clientHeight }: Element): boolean {
    const before = this.#end - this.#start;
    if (scrollHeight - scrollTop < clientHeight * 2 && this.#end < this.found.length) this.#end += BATCH;
    else if (scrollTop < clientHeight && this.#start > 0) {
      this.#start = Math.max(0, this.#start - BATCH);
      this.#heightBefore = scrollHeight;
    }
    return this.#end - this.#start !== before;
  }

  /** For after each drawing. */
  restoreScroll(list: Element): void {
    // The same options stay in sight. Left at its top, the list could not be scrolled any further up.
    if (this.#heightBefore) list.scrollTop += list.scrollHeight - this.#heightBefore;
    if (this.#followsActive && this.active < 0) list.scrollTop = 0;
    else if (this.#followsActive) list.querySelector('.hf-active')?.scrollIntoView?.({ block: 'nearest' });
    this.#followsActive = false;
    this.#heightBefore = 0;
  }

  /** With one choice, ARIA's pattern calls the active option the selected one. */
  optionsView(id: string, chosen: Choice[], isMultiple: boolean, choose: (choice: Choice) => void): unknown {
    const optionView = (choice: Choice, index: number): unknown => {
      const place = this.#start + index;
      const note = [choice.group, choice.hint].filter(Boolean).join(' · ');
      const [isActive, isChosen] = [place === this.active, chosen.includes(choice)];
      return html`<li
        role="option"
        id="${id}-${place}"
        class="${isActive ? 'hf-active' : ''} ${isChosen ? 'hf-chosen' : ''}"
        aria-selected=${isMultiple ? isChosen : isActive}
        aria-disabled=${choice.disabled || nothing}
        aria-posinset=${place + 1}
        aria-setsize=${this.found.length}
        @click=${() => choose(choice)}
      >${choice.label}${note ? html` <span class="hf-hint">${note}</span>` : nothing}</li>`;
    };
    return this.isOpen ? this.found.slice(this.#start, this.#end).map(optionView) : nothing;
  }
}
