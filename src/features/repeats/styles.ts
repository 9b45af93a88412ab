import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-repeat', 'hf-row'],
  hosts: css`
    :where(hf-row) {
      margin-top: 1em;
      padding: 0 1em 1em;
      border: 1px solid color-mix(in srgb, currentColor 22%, transparent);
      border-radius: var(--hf-radius, 0.5em);
    }
  `,
  look: css`
    :where(hf-repeat > .hf-view:has(> .hf-offscreen:only-child)) {
      margin: 0;
    }
  `,
};
