// A field of your own, written against the public exports only.
import './star-rating-rules.js';

const { HfField, html } = HungryForm;

class StarRating extends HfField {
  // Several controls, so they go in a fieldset. The base class gives each its name, state and listeners.
  grouped = true;

  renderControl() {
    const star = (count) =>
      html`<label class=${count <= this.value ? 'star lit' : 'star'}>
        <input type="radio" value=${count} aria-label="${count} of 5 stars" /><span aria-hidden="true">${count <= this.value ? '★' : '☆'}</span>
      </label>`;
    return html`<div class="stars">${[1, 2, 3, 4, 5].map(star)}</div>`;
  }
}

customElements.define('hf-star-rating', StarRating);
