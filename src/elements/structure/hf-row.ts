import { removeView } from '../../views/containers.js';
import { HfContainer } from '../base/hf-container.js';
import { formOf } from '../controller/form.js';
import { BINDING, CURRENT_BINDING, LOOK, RENDER_END } from '../dom/internals.js';

/** One row of a repeat. The library makes these; they are not for markup. */
export class HfRow extends HfContainer {
  protected override [RENDER_END](): unknown {
    return removeView(this[LOOK], this.#remove);
  }

  readonly #remove = (): void => formOf(this[CURRENT_BINDING]!).answers.removeRow(this[BINDING]!);
}
