import { HfElement } from '../../../elements/base/hf-element.js';
import { formOf } from '../../../elements/controller/form.js';
import { BINDING, LOOK } from '../../../elements/dom/internals.js';
import { reviewView } from '../view.js';

/**
 * Lists the visible answers by page, each with a Change link that leads to its field and then back here.
 * @tag hf-review
 */
export class HfReview extends HfElement {
  protected override render(): unknown {
    const review = this[BINDING]!;
    return reviewView(this[LOOK], (field) => formOf(review).pages.linkTo(field, review.page));
  }
}
