import { attribute, HfOptionsField } from '../../../public.js';
import { adoptStyles } from './styles.js';

/**
 * A row of radios from `min` (1) to `max` (5). Its value is a number, `null` while unanswered.
 * @tag hf-scale-field
 */
export class HfScaleField extends HfOptionsField {
  /** What the lowest point means. */
  @attribute() minLabel!: string;
  /** What the highest point means. */
  @attribute() maxLabel!: string;
  /** Shows a Clear button while it is answered. */
  @attribute(Boolean) clearable!: boolean;

  protected override updated(): void {
    adoptStyles(this);
  }
}
