import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  look: css`
    :where(.hf-signs) {
      display: flex;
      align-items: baseline;
      gap: 0.6em;
    }
    :where(.hf-signs span) {
      flex: none;
    }
  `,
};
