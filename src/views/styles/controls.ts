import { css } from '../template.js';

export const controls = css`
  :where(.hf-view :is(input:not([type='radio'], [type='checkbox'], [type='range']), select, textarea)) {
    display: block;
    width: 100%;
    min-height: 44px;
    margin: 0.4em 0 0;
    padding: 0.55em 0.75em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--hf-background, transparent);
    color: inherit;
    font: inherit;
  }
  :where(:is(hf-number-field, hf-date-field) > .hf-view input) {
    max-width: 16em;
  }
  :where([layout='row'] > * > .hf-view input) {
    max-width: none;
  }
  :where(.hf-view textarea) {
    min-height: 7em;
    resize: vertical;
  }
  :where(.hf-view textarea[rows]) {
    min-height: 44px;
  }
  :where(.hf-view :is(input, textarea)[readonly]) {
    border-style: dashed;
  }
  :where(.hf-invalid :is(input:not([type='radio'], [type='checkbox'], [data-part]:not([aria-invalid])), select, textarea)) {
    border-color: var(--_error);
    box-shadow: inset 0 0 0 1px var(--_error);
  }
  :where(.hf-view :is(input, select, textarea):disabled, .hf-choice :disabled + span) {
    opacity: 0.6;
    cursor: not-allowed;
  }


  :where(.hf-button) {
    min-height: 44px;
    padding: 0.5em 1.25em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  :where(.hf-button:hover) {
    background: color-mix(in srgb, currentColor 8%, transparent);
  }
  :where(.hf-primary) {
    min-width: 7em;
    border-color: transparent;
    background: var(--_accent);
    color: var(--hf-on-accent, #fff);
  }
  :where(.hf-primary:hover) {
    background: color-mix(in srgb, var(--_accent) 88%, #000);
  }
  :where(.hf-primary[aria-disabled]) {
    opacity: 0.6;
    cursor: progress;
  }

`;
