import { css, stylesFor } from '../../../extras/styles.js';

/** The width in em that so many columns need. A query cannot count them. */
const WIDTHS = { 3: 22, 5: 31, 7: 40, 11: 54 };

/** For the view of a row. The first on show keeps its labels, which head the columns. */
const ROW = css`
  & {
    margin: 0;
    border-bottom: 1px solid var(--_faint);

    & :where(fieldset) {
      display: grid;
      grid-template: 1fr / 32% 1fr;
      column-gap: 0.5em;
    }
    & :where(fieldset > *) {
      grid-column: 1 / -1;
    }
    /* A legend is part of the grid only once it floats. */
    & :where(legend) {
      float: left;
      grid-area: 1 / 1;
      align-self: end;
      padding-block: 0.8em;
      font-weight: 400;
    }
    & :where(fieldset > :is(.hf-hint, .hf-error, .hf-clear)) {
      justify-self: start;
      margin-block: -0.3em 0.6em;
    }
    & :where(.hf-cells) {
      display: flex;
      grid-area: 1 / 2;
    }
    & :where(.hf-choice) {
      position: relative;
      flex: 1 1 0;
      flex-direction: column-reverse;
      gap: 1em;
      min-width: 0;
      padding: 0.75em 0.2em;
      text-align: center;
    }
    & :where(.hf-choice > span) {
      max-width: 100%;
      font-size: 0.88em;
      font-weight: 600;
      hyphens: auto;
    }
    &:where(:has(> .hf-view .hf-cells):not([hidden]) ~ * > *) {
      & :where(legend) {
        align-self: center;
      }
      & :where(.hf-choice) {
        justify-content: center;
      }
      & :where(.hf-choice > span) {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
      }
    }
    & :where(.hf-choice:hover) {
      background: color-mix(in srgb, currentColor 8%, transparent);
    }
  }
`;

/** The copy of the heads: a track beside the rows, a line that sticks within it, and a strip that hangs from the line. */
const HEADS = css`
  & :where(.hf-view:has(> .hf-heads:only-child)) {
    margin: 0;
  }
  & :where(.hf-heads) {
    position: absolute;
    inset-inline: 0;
    visibility: hidden;
  }
  & :where(.hf-heads > *) {
    position: sticky;
    z-index: 1;
    top: var(--hf-sticky-top, 0px);
    height: 0;
  }
  & :where(.hf-heads > * > *) {
    display: flex;
    align-items: end;
    padding-inline-start: calc(32% + 0.5em);
    border-bottom: 1px solid var(--_border);
    background: Canvas;
    /* Covers the padding of a box that scrolls, where rows would show above it. */
    box-shadow: 0 -1em Canvas;
    color: CanvasText;
  }
  & :where(.hf-heads > * > * > *) {
    flex: 1 1 0;
    min-width: 0;
    padding: 0.7em 0.2em;
    font-size: 0.88em;
    font-weight: 600;
    text-align: center;
    hyphens: auto;
  }
  & :where(:has(> .hf-view .hf-cells)) {
    scroll-margin-top: calc(var(--hf-sticky-top, 0px) + var(--_heads, 1em));
  }
  @media screen {
    & :where(.hf-stuck > :not(:empty)) {
      visibility: visible;
    }
  }
`;

/** An option's hint, or a group of options, has no place in a grid. */
const queries = Object.entries(WIDTHS).map(([columns, width]) => {
  const misfits = `.hf-choice+.hf-hint,.hf-cells+.hf-cells,.hf-choice:nth-of-type(${Number(columns) + 1})`;
  return `@container hf-matrix (min-width:${width}em){& :where(.hf-view:has(.hf-cells):not(:has(${misfits}))){${ROW}}}`;
});

export const adoptStyles = stylesFor(
  'hf-matrix',
  `position:relative;container:hf-matrix/inline-size;contain-intrinsic-inline-size:32em;${HEADS}${queries.join('')}`,
);
