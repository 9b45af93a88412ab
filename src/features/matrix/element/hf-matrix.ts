import { attribute, HfGroup, html, type HfOptionsField } from '../../../public.js';
import { keepHeadsInSight } from './heads.js';
import { adoptStyles } from './styles.js';

/**
 * A group whose radio and checkbox groups share its options. They are a grid, and stacked where that has no room.
 * @tag hf-matrix
 */
export class HfMatrix extends HfGroup {
  /** The columns, in place of `<option>` children: a JSON object of value to label, a JSON array or a comma list. */
  @attribute() options!: HfOptionsField['options'];
  /** The entry of `params` that holds the columns. */
  @attribute() optionsFrom!: string;

  protected override render(): unknown {
    return html`${super.render()}<div class="hf-heads" aria-hidden="true"><div><div></div></div></div>`;
  }

  protected override firstUpdated(): void {
    // jsdom has none, and no layout to observe.
    if (globalThis.ResizeObserver) keepHeadsInSight(this, this.querySelector('.hf-heads')!);
  }

  protected override updated(): void {
    adoptStyles(this);
  }
}
