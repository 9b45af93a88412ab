import { css } from '../template.js';

/** Colours, type and spacing. Colours are mixed from the page's own text colour, so that they suit light and dark pages alike. */
export const layout = css`
  :where(.hf-view) {
    --_accent: var(--hf-accent, #2457d6);
    --_link: var(--hf-link, color-mix(in srgb, var(--_accent) 55%, currentColor));
    --_error: var(--hf-error, color-mix(in srgb, #f01428 62%, currentColor));
    --_border: var(--hf-border, color-mix(in srgb, currentColor 55%, transparent));
    --_faint: color-mix(in srgb, currentColor 18%, transparent);
    --_radius: var(--hf-radius, 0.5em);
    margin-top: var(--hf-gap, 1.5em);
    line-height: 1.4;
  }
  :where(.hf-view, .hf-view *) {
    box-sizing: border-box;
  }
  :where(.hf-view :is(fieldset, legend, h2, h3, ol, ul, dl, dd)) {
    margin: 0;
    padding: 0;
    border: 0;
    min-width: 0;
    float: none;
  }
  :where(hf-form > .hf-view:first-child) {
    margin-top: 0;
  }
  :where(hf-row > .hf-view, hf-repeat > .hf-view:last-child, hf-checkbox-field > .hf-view, :is(hf-group, hf-row) > .hf-view + * > .hf-view:first-child, [layout='row'] > .hf-view ~ * > .hf-view) {
    margin-top: 0.75em;
  }
  :where(hf-hidden-field > .hf-view, hf-output > .hf-view:not(:has(label, div))) {
    display: contents;
  }
  :where(.hf-heading) {
    font-size: 1.6em;
    font-weight: 700;
    line-height: 1.2;
  }
  :where(.hf-legend, .hf-summary h2) {
    font-size: 1.15em;
    font-weight: 700;
  }
  :where(.hf-label) {
    display: block;
    font-size: 1em;
    font-weight: 600;
  }
  :where(.hf-hint, .hf-counter, .hf-status, .hf-mark) {
    font-size: 0.92em;
    font-weight: 400;
    color: var(--hf-muted, color-mix(in srgb, currentColor 80%, transparent));
  }
  :where(.hf-heading + *, .hf-counter, .hf-error, [role='group'] > .hf-hint) {
    margin-top: 0.25em;
  }
  :where(.hf-error, .hf-over) {
    color: var(--_error);
    font-weight: 600;
  }
  :where(.hf-error) {
    padding-inline-start: 0.6em;
    border-inline-start: 3px solid;
  }
  :where(.hf-view a) {
    color: var(--_link);
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
  :where(.hf-view :focus-visible) {
    outline: 3px solid var(--_link);
    outline-offset: 2px;
  }
  :where([tabindex='-1']:is(.hf-heading, .hf-sent, hf-page, hf-done)) {
    outline: 0;
  }


  :where(.hf-summary, .hf-notice) {
    margin-block: 1em;
    padding: 1em;
    border: 2px solid var(--_error);
    border-radius: var(--_radius);
    scroll-margin: 1em;
  }
  :where(.hf-view > :is(.hf-summary, .hf-notice):first-of-type) {
    margin-top: 0;
  }
  :where(.hf-summary ul, .hf-notice ul) {
    margin-top: 0.25em;
    list-style: none;
  }
  :where(.hf-summary a, .hf-notice a, .hf-answers a) {
    display: inline-flex;
    align-items: center;
    min-height: 44px;
  }
  :where(.hf-summary:focus) {
    outline: 2px solid var(--_error);
    outline-offset: 0;
  }
  :where(.hf-summary a) {
    padding-block: 0.3em;
    color: var(--_error);
    font-weight: 600;
  }
  :where(.hf-notice, .hf-buttons) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.75em;
  }
  :where(.hf-notice) {
    justify-content: space-between;
    border-color: var(--_link);
  }
  :where(.hf-buttons) {
    margin-top: 2em;
  }

`;
