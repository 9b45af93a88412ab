import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-radio-group', 'hf-checkbox-group'],
  look: css`
    :where(.hf-choice) {
      display: flex;
      align-items: center;
      gap: 0.7em;
      width: fit-content;
      min-height: 44px;
      margin: 0;
      padding-block: 0.3em;
      padding-inline-end: 1em;
      cursor: pointer;
    }
    :where(.hf-choice + .hf-hint) {
      margin: -0.6em 0 0.4em;
      padding-inline-start: calc(24px + 0.76em);
    }
    :where(.hf-choice input) {
      flex: none;
      width: 24px;
      height: 24px;
      margin: 0;
      accent-color: var(--_accent);
    }
  `,
};
