import { css, stylesFor } from '../../../extras/styles.js';

export const adoptStyles = stylesFor(
  'hf-signature-field',
  css`
    & :where(.hf-pad) {
      margin-top: 0.4em;
      overflow: hidden;
      border-color: var(--_border);
      border-radius: var(--_radius);
      background: var(--hf-background, transparent);
    }
    & :where(.hf-invalid .hf-pad) {
      border-color: var(--_error);
      box-shadow: inset 0 0 0 1px var(--_error);
    }
    & :where(.hf-pad:has(+ * [readonly])) {
      border-style: dashed;
    }
    & :where(:disabled .hf-pad) {
      opacity: 0.6;
    }
    & :where(.hf-typed) {
      display: flex;
      flex-wrap: wrap;
      align-items: end;
      gap: 0.6em;
      max-width: 36em;
      margin-top: 0.6em;
    }
    & :where(.hf-typed label) {
      flex: 1 1 10em;
    }
  `,
  css`
    :where(hf-signature-field .hf-pad) {
      position: relative;
      max-width: 36em;
      border: 1px solid;
    }
    hf-signature-field .hf-pad svg {
      position: relative;
      display: block;
      width: 100%;
      height: auto;
      color: inherit;
      cursor: crosshair;
      touch-action: none;
      -webkit-user-select: none;
      user-select: none;
    }
    hf-signature-field :is(:disabled .hf-pad, .hf-pad:has(+ * [readonly])) svg {
      cursor: auto;
      touch-action: auto;
    }
    hf-signature-field .hf-pad canvas {
      position: absolute;
      width: 100%;
      height: 100%;
      background: #fff;
      object-fit: contain;
    }
    hf-signature-field .hf-pad span {
      position: absolute;
      inset-block-start: 74%;
      inset-inline-start: 4%;
      pointer-events: none;
    }
  `,
);
