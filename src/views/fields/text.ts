import type { TemplateResult } from 'lit';
import { hooks } from '../../core/hooks/hooks.js';
import { readAnswer } from '../../core/state/read-answer.js';
import { toText, type Value } from '../../core/values/values.js';
import { withAttributes } from '../directives/attributes.js';
import { live } from '../directives/live.js';
import type { FieldLook, Look } from '../look.js';
import { html, nothing } from '../template.js';
import { controlAttributes, soleControl } from './frame.js';

declare module '../../core/hooks/hooks.js' {
  interface Hooks {
    /** Puts a field's currency and unit beside its control. */
    withSigns(look: FieldLook, input: TemplateResult): TemplateResult;
    /** What follows a text area. */
    counterView(look: FieldLook): unknown;
  }
}

/** The text that a field's control shows: as it was typed, or a number in the page's own spelling. */
export function shownText({ node, lang }: Look): string {
  const { spec, given, typedIn } = node;
  const spell = spec.field?.spell;
  const number = spell && typedIn !== lang && readAnswer(node, given, typedIn);
  return typeof number === 'number'
    ? spell!(number, spec.attributes, lang)
    : toText((spec.isOutput ? node.own : given) as Value);
}

export const inputView = (look: FieldLook, type: string, attributes: unknown, text?: string): TemplateResult =>
  html`<input type=${type} ${attributes} .value=${live(text)} @input=${look.listener} @change=${look.listener} />`;

export const textControl = (look: FieldLook): TemplateResult =>
  inputView(look, look.node.spec.variant || 'text', soleControl(look), shownText(look));

export function hiddenControl(look: FieldLook): TemplateResult {
  const values = Object.entries(controlAttributes(look)).filter(([name]) => !name.startsWith('aria-'));
  return inputView(look, 'hidden', withAttributes({ ...Object.fromEntries(values), id: look.id }), shownText(look));
}

export const textAreaControl = (look: FieldLook): TemplateResult =>
  html`<textarea ${soleControl(look)} .value=${live(shownText(look))} @input=${look.listener} @change=${look.listener}></textarea>${hooks.counterView?.(look) ?? nothing}`;
