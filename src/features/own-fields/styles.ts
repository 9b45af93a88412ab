import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-field'],
  hosts: css`
    :where(hf-field > input[type='range']) {
      width: min(100%, 24em);
      min-height: 44px;
      margin: 0;
      accent-color: var(--hf-accent, #2457d6);
    }
  `,
  look: css`
    :where(hf-field > .hf-view) {
      margin-bottom: 0.4em;
    }
  `,
};
