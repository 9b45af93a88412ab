import { css, stylesFor } from '../../../extras/styles.js';

/** The words for the two ends are those radios' hints, which go to a line of their own. */
export const adoptStyles = stylesFor(
  'hf-scale-field',
  css`
    & {
      container: hf-scale / inline-size;
      contain-intrinsic-inline-size: 20em;
    }
    /* Narrower than this, eleven points have no room, and they stay stacked. */
    @container hf-scale (min-width: 16.6em) {
      & :where(div:has(> .hf-choice)) {
        display: flex;
        flex-wrap: wrap;
        margin-top: 0.4em;
      }
      & :where(div:has(> .hf-choice))::after {
        content: '';
        order: 1;
        width: 100%;
      }
      & :where(.hf-choice) {
        flex: 1 0 auto;
        flex-direction: column;
        gap: 0.3em;
        min-width: 24px;
        padding: 0.6em 0 0.4em;
        border-radius: var(--_radius);
        font-variant-numeric: tabular-nums;
      }
      & :where(.hf-choice:hover) {
        background: color-mix(in srgb, currentColor 8%, transparent);
      }
      & :where(.hf-choice:has(:checked)) {
        background: color-mix(in srgb, var(--_accent) 16%, transparent);
        font-weight: 700;
      }
      & :where(.hf-choice + .hf-hint) {
        order: 2;
        max-width: 48%;
        margin: 0.2em 0 0;
        padding: 0;
      }
      & :where(.hf-choice + .hf-hint:last-child) {
        margin-inline-start: auto;
        text-align: end;
      }
    }
    & :where(.hf-clear) {
      margin-top: 0.5em;
    }
  `,
);
