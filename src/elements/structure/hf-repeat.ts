import { html, nothing } from 'lit';
import { canResize } from '../../core/state/starting-rows.js';
import { HfContainer } from '../base/hf-container.js';
import { asNumber, attribute } from '../base/properties.js';
import { ROW_SLOT } from '../form/rows.js';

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

  constructor() {
    super();
    // Only what is generated has this slot, which hides all of the blueprint, even bare text, without touching it.
    this.attachShadow({ mode: 'open' }).append(Object.assign(document.createElement('slot'), { name: ROW_SLOT }));
  }

  /** @internal */
  protected override createView(): HTMLElement {
    return Object.assign(super.createView(), { slot: ROW_SLOT });
  }

  /** @internal */
  protected override renderEnd(): unknown {
    const { spec, rows } = this.node;
    if (!canResize(spec) || rows.length >= spec.maxRows) return nothing;
    return html`<button type="button" class="hf-button hf-add" @click=${this.#add}>${this.say('add')}</button>`;
  }

  readonly #add = async (): Promise<void> => {
    const binding = this.currentBinding!;
    const { form, node } = binding;
    form.edits.changeRows(binding, (resolver) => resolver.resize(node, node.rows.length + 1));
    await form.host.updateComplete;
    (binding.rows.at(-1)?.element as HfContainer | undefined)?.focusFirst();
  };
}
