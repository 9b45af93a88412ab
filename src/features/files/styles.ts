import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-file-field'],
  look: css`
    :where(.hf-view input)::file-selector-button {
      margin-inline-end: 0.75em;
      padding: 0.3em 0.9em;
      border: 0;
      border-radius: calc(var(--_radius) / 2);
      background: var(--_faint);
      color: inherit;
      font: inherit;
      font-weight: 600;
    }
    :where(.hf-files li) {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0.75em;
      justify-content: space-between;
      margin-top: 0.5em;
      overflow-wrap: anywhere;
    }
  `,
};
