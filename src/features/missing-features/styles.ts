import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  essential: css`
    hf-form > .hf-lacking ~ *,
    .hf-lacking > :not(.hf-lack) {
      display: none !important;
    }
  `,
};
