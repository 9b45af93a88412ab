import { HfOptionsField, html, nothing, type Choice } from '../../../public.js';
import { followDrag } from './drag.js';
import { adoptStyles } from './styles.js';

const placeOf = (order: Choice[], value: string): number => order.findIndex((choice) => choice.value === value);

/** The option may have gone in the middle of a drag. */
function moved(order: Choice[], value: string, to: number): Choice[] {
  const rest = order.filter((choice) => choice.value !== value);
  return [...rest.slice(0, to), ...order.filter((choice) => choice.value === value), ...rest.slice(to)];
}

/**
 * Options put in order by buttons, keys or dragging. Its value is every option in order, `[]` until it is touched or confirmed.
 * @tag hf-rank-field
 */
export class HfRankField extends HfOptionsField {
  #drag: { value: string; to: number } | undefined;
  /** The item that a button last moved. */
  #pressed = '';

  /** In the order given. An option that has come since then is last. */
  get #order(): Choice[] {
    const { given, disabled, readonly } = this.fieldState;
    const onOffer = this.choices.filter((choice) => choice.value && (!choice.disabled || disabled || readonly));
    const byValue = new Map(onOffer.map((choice) => [choice.value, choice]));
    const values = new Set([...[given].flat().map(String), ...byValue.keys()]);
    return [...values].flatMap((value) => byValue.get(value) ?? []);
  }

  get #isAnswered(): boolean {
    return (this.value as string[]).length > 0;
  }

  protected override renderControl(): unknown {
    const { readonly, label } = this.fieldState;
    const drag = this.#drag;
    const order = drag ? moved(this.#order, drag.value, drag.to) : this.#order;

    const itemView = (choice: Choice, place: number): unknown => {
      // Not `disabled`, which would take the focus off an item that has reached the end.
      const buttonView = (by: number, name: 'up' | 'down'): unknown =>
        html`<button
          type="button"
          class="hf-button hf-${name}"
          aria-label="${this.wording(`move-${name}`)}: ${choice.label}"
          aria-disabled=${!order[place + by] || nothing}
          @click=${(event: MouseEvent) => this.#onClick(event, choice, by)}
        ></button>`;
      return html`<li
        class=${choice.value === drag?.value ? 'hf-dragged' : nothing}
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event, choice, place)}
        @pointerdown=${(event: PointerEvent) => this.#onPointerDown(event, choice, place)}
      >
        <span class="hf-grip" aria-hidden="true">${this.#isAnswered || drag ? place + 1 : nothing}</span>
        <span>${choice.label}${choice.hint ? html` <span class="hf-hint">${choice.hint}</span>` : nothing}</span>
        ${readonly ? nothing : [buttonView(-1, 'up'), buttonView(1, 'down')]}
      </li>`;
    };
    const last = html`<button type="button" class="hf-button" @click=${this.#keepOrClear}>${this.wording(this.#isAnswered ? 'clear' : 'keep-order')}<span class="hf-offscreen"> ${label}</span></button>`;
    // Safari takes the role off a list that has no markers.
    return html`<ol role="list" class=${readonly ? 'hf-ranking' : 'hf-ranking hf-movable'}>${order.map(itemView)}</ol>${readonly ? nothing : last}`;
  }

  protected override updated(): void {
    adoptStyles(this);
  }

  #keepOrClear({ detail: clicks }: MouseEvent): void {
    // The second half of a double click would undo the first.
    if (clicks > 1) return;
    const isClearing = this.#isAnswered;
    this.answer(isClearing ? [] : this.#order.map(({ value }) => value));
    this.announce(this.wording(isClearing ? 'cleared' : 'order-kept', { label: this.fieldState.label }));
  }

  /** The focus goes with the item, to that one of its buttons. */
  #move(value: string, to: number, button: string): void {
    const order = this.#order;
    const from = placeOf(order, value);
    if (!order[from] || !order[to] || to === from) return;
    this.answer(moved(order, value, to).map((choice) => choice.value));
    void this.updateComplete.then(() => {
      this.querySelectorAll<HTMLElement>(button)[to]?.focus();
      this.announce(this.wording('moved', { label: order[from]!.label, number: to + 1, total: order.length }));
    });
  }

  #onClick({ detail: clicks }: MouseEvent, { value }: Choice, by: number): void {
    // The second half of a double click lands on the item that has just made way.
    if (clicks < 2) this.#pressed = value;
    this.#move(this.#pressed, placeOf(this.#order, this.#pressed) + by, by < 0 ? '.hf-up' : '.hf-down');
  }

  #onKeyDown(event: KeyboardEvent, { value }: Choice, place: number): void {
    const to = { ArrowUp: place - 1, ArrowDown: place + 1, Home: 0, End: this.#order.length - 1 }[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#move(value, to, (event.target as Element).matches('.hf-up') ? '.hf-up' : '.hf-down');
  }

  #onPointerDown(event: PointerEvent, { value }: Choice, from: number): void {
    const target = event.target as Element;
    const { disabled, readonly } = this.fieldState;
    // A finger anywhere but on the grip scrolls the page.
    const takesHold = event.pointerType === 'mouse' ? !target.closest('button') : target.closest('.hf-grip');
    if (!takesHold || event.button !== 0 || disabled || readonly || this.#drag) return;
    event.preventDefault();
    const drag = (this.#drag = { value, to: from });
    followDrag(event, target.closest('ol')!, from, {
      moved: (place) => {
        drag.to = place;
        this.requestUpdate();
      },
      ended: (isDropped) => {
        this.#drag = undefined;
        this.requestUpdate();
        if (isDropped) this.#move(value, drag.to, drag.to < from ? '.hf-up' : '.hf-down');
      },
    });
    this.requestUpdate();
  }
}
