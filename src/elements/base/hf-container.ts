import { html, nothing } from 'lit';
import type { RuleProperties } from '../../core/rules/index.js';
import { setAttribute } from './dom.js';
import { HfChecked } from './hf-checked.js';

export interface HfContainer extends RuleProperties<'container'> {}

/** An element that holds fields. */
export class HfContainer extends HfChecked {
  protected override render(): unknown {
    const label = this.labelText;
    return html`${label ? html`<div class="hf-legend" id="${this.ownId}-label">${label}</div>` : nothing}${this.renderNotes()}`;
  }

  /** A fieldset would have to wrap the author's nodes, so the element itself is the group. */
  protected override decorate(): void {
    const labelId = `${this.ownId}-label`;
    const labelled = this.view.querySelector(`#${labelId}`) !== null;
    const describedBy = this.describedBy;
    this.#setIds('aria-labelledby', labelled ? labelId : '');
    this.#setIds('aria-describedby', describedBy);
    if ((labelled || describedBy) && !this.hasAttribute('role')) this.setAttribute('role', 'group');
  }

  #setIds(name: string, ids: string): void {
    const authors = (this.getAttribute(name) ?? '').replace(/\bhf-\w+-(label|hint|error)\b/g, '').trim();
    setAttribute(this, name, `${authors} ${ids}`.trim() || null);
  }
}
