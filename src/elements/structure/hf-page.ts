import { html, nothing } from 'lit';
import { headingOf } from '../../core/display/display.js';
import { focusText, languageOf } from '../base/dom.js';
import { HfContainer } from '../base/hf-container.js';
import { attribute } from '../base/properties.js';

/**
 * One step of a form. Its label names it in the progress list.
 * @tag hf-page
 */
export class HfPage extends HfContainer {
  /** The heading, where it is not the label. May hold `{a_name}`. */
  @attribute() heading!: string;

  /** @internal */
  focusHeading(): void {
    focusText(this.view.querySelector('h2') ?? this);
  }

  protected override render(): unknown {
    const heading = headingOf(this.node, languageOf(this));
    return html`${heading ? html`<h2 class="hf-heading" id="${this.ownId}-label" tabindex="-1">${heading}</h2>` : nothing}${this.renderNotes()}`;
  }
}
