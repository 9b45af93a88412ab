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
  :where(.hf-signs, .hf-parts) {
    display: flex;
    align-items: baseline;
    gap: 0.6em;
  }
  :where(.hf-signs span) {
    flex: none;
  }
  :where(.hf-parts > div) {
    flex: 0 1 5.5em;
    margin-top: 0.3em;
  }
  :where(.hf-view textarea) {
    min-height: 7em;
    resize: vertical;
  }
  :where(.hf-view textarea[rows]) {
    min-height: 44px;
  }
  :where(.hf-view select:not([multiple]) option) {
    background: Canvas;
    color: CanvasText;
  }
  /* The arrow is two gradients, since a strict content security policy would refuse a data: image. */
  :where(.hf-view select:not([multiple], [class])) {
    appearance: none;
    padding-inline-end: 2.2em;
    background-image: linear-gradient(45deg, transparent 50%, currentColor 50%), linear-gradient(-45deg, transparent 50%, currentColor 50%);
    background-position:
      right 20px center,
      right 14px center;
    background-size: 6px 6px;
    background-repeat: no-repeat;
  }
  :where(.hf-view select:not([multiple], [class]):dir(rtl)) {
    background-position:
      14px center,
      20px center;
  }
  :where(.hf-view select[multiple] option) {
    padding: 0.7em 0.5em;
  }
  :where(.hf-view input)::-webkit-calendar-picker-indicator {
    border-radius: 0.25em;
    background-color: #9996;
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

  :where(.hf-choice) {
    display: flex;
    align-items: center;
    gap: 0.7em;
    width: fit-content;
    min-height: 44px;
    margin: 0;
    padding-block: 0.3em;
    padding-inline-end: 1em;
    cursor: pointer;
  }
  :where(.hf-choice + .hf-hint) {
    margin: -0.6em 0 0.4em;
    padding-inline-start: calc(24px + 0.76em);
  }
  :where(.hf-upload) {
    width: 100%;
    margin-top: 1em;
    accent-color: var(--_accent);
  }
  :where(.hf-choice input) {
    flex: none;
    width: 24px;
    height: 24px;
    margin: 0;
    accent-color: var(--_accent);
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
  :where(.hf-view input)::file-selector-button {
    margin-inline-end: 0.75em;
    padding: 0.3em 0.9em;
    border: 0;
    border-radius: calc(var(--_radius) / 2);
    background: var(--_faint);
    color: inherit;
    font: inherit;
    font-weight: 600;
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

  @media (forced-colors: active) {
    :where(.hf-view select) {
      appearance: auto;
    }
    :where(.hf-progress li)::before {
      border: 1px solid;
    }
    :where(.hf-passed, .hf-progress [aria-current])::before {
      background: Highlight;
    }
  }
`;
