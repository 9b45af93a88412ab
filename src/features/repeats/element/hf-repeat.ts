import { HfContainer } from '../../../elements/base/hf-container.js';
import { CREATE_VIEW, CURRENT_BINDING, LOOK, RENDER_END } from '../../../elements/dom/internals.js';
import { asNumber, attribute } from '../../../elements/dom/properties.js';
import { addRowView, ROW_SLOT } from '../view.js';
import { addRow } from './change-rows.js';

/**
 * Rows of the same fields. Its children, or those of its `<template>`, are the blueprint of a row.
 * @tag hf-repeat
 * @fires {CustomEvent<{name: string, value: number}>} hf-change - The person added or removed a row. The value is the row count.
 */
export class HfRepeat extends HfContainer {
  /** The least number of rows: 1, or 0 with `count`. */
  @attribute(asNumber) min!: number | string | null;
  /** The most rows: 100. */
  @attribute(asNumber) max!: number | string | null;
  /** An expression that gives the number of rows, in place of the buttons. */
  @attribute() count!: string | number | object;
  /** The words of the button that adds a row. `{number}` is that row's. */
  @attribute() addLabel!: string;
  /** The words of the button that removes a row. May hold `{number}` and the row's own `{a_name}`. */
  @attribute() removeLabel!: string;
  /** The heading of a row. May hold `{number}` and the row's own `{a_name}`. */
  @attribute() rowLabel!: string;

  constructor() {
    super();
    // Only what is generated has this slot, which hides all of the blueprint, even bare text, without touching it.
    this.attachShadow({ mode: 'open' }).append(Object.assign(document.createElement('slot'), { name: ROW_SLOT }));
  }

  /** @internal */
  protected override [CREATE_VIEW](): HTMLElement {
    return Object.assign(super[CREATE_VIEW](), { slot: ROW_SLOT });
  }

  /** @internal */
  protected override [RENDER_END](): unknown {
    return addRowView(this[LOOK], this.#add);
  }

  readonly #add = (): void => addRow(this[CURRENT_BINDING]!);
}
