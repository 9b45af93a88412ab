import { html, nothing, type TemplateResult } from 'lit';
import type { Act } from './look.js';
import { offscreen } from './notes.js';

/** `about` tells a screen reader one such button from another. */
export function buttonView(text: string, act: Act | undefined, kind = '', about?: string): TemplateResult {
  return html`<button type="button" class=${`hf-button ${kind}`.trim()} @click=${act}>${text}${about ? offscreen(` ${about}`) : nothing}</button>`;
}

/** A link to an element of the form. */
export interface Link {
  href: string;
  follow?: Act;
}

export const linkView = ({ href, follow }: Link, content: unknown): TemplateResult =>
  html`<a href=${href} @click=${follow}>${content}</a>`;
