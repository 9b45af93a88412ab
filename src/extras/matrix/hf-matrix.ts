import { attribute, HfGroup, type HfOptionsField } from '../../index.js';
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

  protected override updated(): void {
    adoptStyles(this);
  }
}
