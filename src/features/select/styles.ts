import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-select-field'],
  look: css`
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
    @media (forced-colors: active) {
      :where(.hf-view select) {
        appearance: auto;
      }
    }
  `,
};
