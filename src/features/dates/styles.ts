import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-date-field'],
  look: css`
    :where(.hf-view input)::-webkit-calendar-picker-indicator {
      border-radius: 0.25em;
      background-color: #9996;
    }
  `,
};
