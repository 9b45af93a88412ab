import { removeView } from '../../views/containers.js';
import { HfContainer } from '../base/hf-container.js';
import { formOf } from '../controller/form.js';

/** One row of a repeat. The library makes these; they are not for markup. */
export class HfRow extends HfContainer {
  protected override renderEnd(): unknown {
    return removeView(this.look, this.#remove);
  }

  readonly #remove = (): void => formOf(this.currentBinding!).answers.removeRow(this.binding!);
}
