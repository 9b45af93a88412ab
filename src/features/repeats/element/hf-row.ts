import { HfContainer } from '../../../elements/base/hf-container.js';
import { CURRENT_BINDING, LOOK, RENDER_END } from '../../../elements/dom/internals.js';
import { removeRowView } from '../view.js';
import { removeRow } from './change-rows.js';

/** One row of a repeat. The library makes these; they are not for markup. */
export class HfRow extends HfContainer {
  protected override [RENDER_END](): unknown {
    return removeRowView(this[LOOK], this.#remove);
  }

  readonly #remove = (): void => removeRow(this[CURRENT_BINDING]!);
}
