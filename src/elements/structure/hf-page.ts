import type { Look } from '../../views/look.js';
import { HfContainer } from '../base/hf-container.js';
import type { PageBinding } from '../controller/binding.js';
import { BINDING, LOOK } from '../dom/internals.js';
import { attribute } from '../dom/properties.js';

/**
 * One step of a form. Its label names it in the progress list.
 * @tag hf-page
 */
export class HfPage extends HfContainer {
  /** @internal */
  override get [LOOK](): Look {
    return { ...super[LOOK], wasTurnedTo: (this[BINDING] as PageBinding).wasTurnedTo };
  }

  /** The heading, where it is not the label. May hold `{a_name}`. */
  @attribute() heading!: string;
  /** The words of the Back button on this page. May hold `{a_name}`, as may the next two. */
  @attribute() backLabel!: string;
  /** The words of the Next button on this page. */
  @attribute() nextLabel!: string;
  /** The words of the Submit button on this page. */
  @attribute() submitLabel!: string;
}
