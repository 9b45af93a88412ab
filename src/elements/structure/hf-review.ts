import { reviewView } from '../../views/review.js';
import { HfElement } from '../base/hf-element.js';
import { formOf } from '../controller/form.js';
import { BINDING, LOOK } from '../dom/internals.js';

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
