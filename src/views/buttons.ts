import type { TemplateResult } from 'lit';
import { withAttributes } from './directives/attributes.js';
import type { Act } from './look.js';
import { offscreen } from './notes.js';
import { html, nothing } from './template.js';

export const pressView = (
  act: Act | undefined,
  className: string | undefined,
  content: unknown,
  name?: string,
): TemplateResult =>
  html`<button ${withAttributes({ type: 'button', class: className, 'aria-label': name || null, ...act })} @click=${typeof act === 'function' ? act : nothing}>${content}</button>`;

/** `about` tells a screen reader one such button from another. */
export const buttonView = (text: string, act: Act | undefined, kind = '', about?: string): TemplateResult =>
  pressView(act, `hf-button ${kind}`.trim(), [text, about ? offscreen(` ${about}`) : nothing]);

/** A link to an element of the form. */
export interface Link {
  href: string;
  follow?: Act;
}

export const linkView = ({ href, follow }: Link, content: unknown): TemplateResult =>
  typeof follow === 'object'
    ? pressView(follow, 'hf-link', content)
    : html`<a href=${href} @click=${follow}>${content}</a>`;
