import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  look: css`
    :where(.hf-parts) {
      display: flex;
      align-items: baseline;
      gap: 0.6em;
    }
    :where(.hf-parts > div) {
      flex: 0 1 5.5em;
      margin-top: 0.3em;
    }
  `,
};
