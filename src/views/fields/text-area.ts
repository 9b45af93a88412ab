import type { TemplateResult } from 'lit';
import { translate } from '../../core/messages/translate.js';
import { countCodePoints, countWords, toNumber, toText } from '../../core/values/values.js';
import { live } from '../directives/live.js';
import type { FieldLook, Look } from '../look.js';
import { limitsOf } from '../notes.js';
import { html, nothing } from '../template.js';
import { soleControl } from './frame.js';
import { shownText } from './text.js';

/** With both limits it counts characters, unless it is the words that are over. */
export function counterOf({ node: { spec, own }, lang }: Look): { text: string; isOver: boolean } | undefined {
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

/** `announced` is the count as a screen reader was last told it. */
export function textAreaControl(look: FieldLook, announced = ''): TemplateResult {
  const { node, id, lang } = look;
  const counter = counterOf(look);
  const limits = limitsOf(node).map(({ message, placeholders }) => translate(message, lang, placeholders!(lang, node)));
  return html`<textarea ${soleControl(look)} .value=${live(shownText(look))} @input=${look.listener} @change=${look.listener}></textarea>${
    counter
      ? html`<div class=${counter.isOver ? 'hf-counter hf-over' : 'hf-counter'}>${counter.text}</div><div class="hf-offscreen" aria-live="polite">${announced}</div><span id="${id}-limit" hidden>${limits.join('. ')}</span>`
      : nothing
  }`;
}
