import { css, stylesFor } from '../../../extras/styles.js';

export const adoptStyles = stylesFor(
  'hf-combobox',
  css`
    & :where(.hf-combobox) {
      position: relative;
    }
    & :where(input) {
      padding-inline-end: 2.2em;
    }
    /* The same arrow as a select's. */
    & :where(.hf-combobox)::after {
      content: '';
      position: absolute;
      inset-block-start: calc(50% - 3px);
      inset-inline-end: 15px;
      border: 6px solid transparent;
      border-top-color: currentColor;
      pointer-events: none;
      forced-color-adjust: none;
    }
    & :where([role='listbox'], .hf-combobox > .hf-hint) {
      position: fixed;
      z-index: 10;
      inset: 0 auto auto 0;
      margin: 0;
      padding: 0.25em;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      box-shadow: 0 0.4em 1.2em #0003;
      list-style: none;
      /* As in a select's list, since the page's own background cannot be known. */
      background: Canvas;
      color: CanvasText;
    }
    & :where(.hf-combobox > .hf-hint) {
      padding: 0.75em;
    }
    & :where([role='option']) {
      position: relative;
      min-height: 44px;
      margin: 0;
      padding: 0.65em 0.5em;
      padding-inline-end: 2em;
      border-radius: calc(var(--_radius) / 2);
      cursor: pointer;
    }
    & :where([role='option'] .hf-hint) {
      color: color-mix(in srgb, currentColor 80%, transparent);
    }
    & :where([role='option']:hover, .hf-active) {
      background: color-mix(in srgb, var(--_accent) 16%, transparent);
    }
    & :where(.hf-active) {
      outline: 2px solid var(--_link);
      outline-offset: -2px;
    }
    & :where([aria-disabled]) {
      opacity: 0.6;
      cursor: not-allowed;
    }
    & :where(.hf-chosen) {
      font-weight: 700;
    }
    & :where(.hf-chosen)::after {
      content: '';
      position: absolute;
      inset-block-start: 0.85em;
      inset-inline-end: 0.8em;
      width: 0.4em;
      height: 0.8em;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }
    & :where(.hf-chips) {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5em;
      margin-top: 0.6em;
      list-style: none;
    }
    & :where(.hf-chips li) {
      display: flex;
      align-items: center;
      min-height: 44px;
      margin: 0;
      padding-inline: 0.9em;
      border: 1px solid transparent;
      border-radius: var(--_radius);
      background: color-mix(in srgb, var(--_accent) 16%, transparent);
      overflow-wrap: anywhere;
    }
    & :where(.hf-chips button) {
      flex: none;
      width: 44px;
      height: 44px;
      margin-block: -1px;
      margin-inline-end: -0.7em;
      padding: 0;
      border: 0;
      border-radius: var(--_radius);
      background: none;
      color: inherit;
      font: inherit;
      font-size: 1.25em;
      cursor: pointer;
    }
    @media print {
      & :where(.hf-chips button) {
        display: none;
      }
    }
  `,
  css`
    hf-combobox [role='listbox'] {
      max-height: min(18em, 50vh);
      overflow-y: auto;
      overflow-anchor: none;
      overscroll-behavior: contain;
      scroll-behavior: auto;
    }
    :where(hf-combobox .hf-active) {
      outline: 2px solid;
    }
    hf-combobox .hf-chips button::before {
      content: '×';
    }
  `,
);
