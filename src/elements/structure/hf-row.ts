import { html, nothing } from 'lit';
import { canResize } from '../../core/state/starting-rows.js';
import { HfContainer } from '../base/hf-container.js';

/** One row of a repeat. The library makes these; they are not for markup. */
export class HfRow extends HfContainer {
  protected override renderEnd(): unknown {
    const { spec, rows } = this.node.parent!;
    if (!canResize(spec) || rows.length <= spec.minRows) return nothing;
    return html`<button type="button" class="hf-button hf-remove" @click=${this.#remove}>
      ${this.say('remove')}<span class="hf-offscreen"> ${this.labelText}</span>
    </button>`;
  }

  readonly #remove = async (): Promise<void> => {
    const { form, node } = this.currentBinding!;
    const repeat = form.bindingOf(node.parent!);
    form.stage.announce(this.say('removed', { label: this.labelText }));
    form.edits.changeRows(repeat, (resolver) => resolver.removeRow(node));
    await form.host.updateComplete;
    const next = repeat.rows[node.number - 1]?.element as HfRow | undefined;
    if (next) next.focusFirst();
    else repeat.element.querySelector<HTMLElement>(':scope > .hf-view > .hf-add')?.focus();
  };
}
