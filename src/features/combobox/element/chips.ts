import { html, nothing, type Choice } from '../../../public.js';

/** Without `remove` they have no buttons. */
export function chipsView(
  chosen: Choice[],
  label: string,
  removeWord: string,
  remove?: (choice: Choice) => void,
): unknown {
  // The second half of a double click would land on the next chip.
  const buttonView = (choice: Choice): unknown =>
    html`<button type="button" aria-label="${removeWord} ${choice.label}" @click=${({ detail }: MouseEvent) => detail > 1 || remove!(choice)}></button>`;
  const chips = chosen.map(
    (choice) => html`<li><bdi>${choice.label}</bdi>${remove ? buttonView(choice) : nothing}</li>`,
  );
  return chips.length > 0 ? html`<ul class="hf-chips" aria-label=${label}>${chips}</ul>` : nothing;
}
