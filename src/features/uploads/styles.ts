import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  look: css`
    :where(.hf-upload) {
      width: 100%;
      margin-top: 1em;
      accent-color: var(--_accent);
    }
  `,
};
