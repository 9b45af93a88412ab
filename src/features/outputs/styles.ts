import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  look: css`
    :where(output) {
      font-weight: 700;
      font-variant-numeric: tabular-nums;
    }
    :where(.hf-label ~ output) {
      display: block;
      min-height: 1.4em;
      font-size: 1.3em;
    }
    :where(.hf-label ~ output:empty)::after {
      content: '–';
      content: '–' / '';
    }
  `,
};
