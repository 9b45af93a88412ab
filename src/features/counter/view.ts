import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';
import type { Check } from '../../core/subject/issue.js';
import { countCodePoints, countWords, toNumber, toText } from '../../core/values/values.js';
import type { View } from '../../views/add-view.js';
import type { FieldLook, Look } from '../../views/look.js';
import { html, nothing } from '../../views/template.js';

/** What a text area's counter counts towards. */
const limitsOf = ({ spec }: FormNode): Check[] =>
  spec.type === 'text-area' ? spec.checks.filter(({ rule }) => rule === 'maxlength' || rule === 'maxwords') : [];

/** The count as a screen reader was last told it. */
export const announcedCounts = new WeakMap<FormNode, string>();

/** With both limits it counts characters, unless it is the words that are over. */
export function counterOf({
  node: { spec, own },
  lang,
}: Pick<Look, 'node' | 'lang'>): { text: string; isOver: boolean } | undefined {
  const left = (limit: unknown, count: (text: string) => number): number =>
    (toNumber(limit) ?? NaN) - count(toText(own));
  const characters = left(spec.attributes.maxlength, countCodePoints);
  const words = left(spec.attributes.maxwords, countWords);
  const [unit, count] =
    words < 0 || Number.isNaN(characters) ? (['words', words] as const) : (['characters', characters] as const);
  if (Number.isNaN(count)) return undefined;
  const isOver = count < 0;
  return { text: translate(`${unit}-${isOver ? 'over' : 'left'}`, lang, { count: Math.abs(count) }), isOver };
}

function counterView(look: FieldLook): unknown {
  const { node, id, lang } = look;
  const counter = counterOf(look);
  if (!counter) return nothing;
  const limits = limitsOf(node).map(({ message, placeholders }) => translate(message, lang, placeholders!(lang, node)));
  return html`<div class=${counter.isOver ? 'hf-counter hf-over' : 'hf-counter'}>${counter.text}</div><div class="hf-offscreen" aria-live="polite">${announcedCounts.get(node) ?? ''}</div><span id="${id}-limit" hidden>${limits.join('. ')}</span>`;
}

export const view: View = {
  hooks: { counterView },
  describedBy: ({ node, id, error }) => !error && limitsOf(node).length > 0 && `${id}-limit`,
};
