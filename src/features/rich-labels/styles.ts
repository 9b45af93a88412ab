import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  look: css`
    :where(:is(.hf-label, .hf-legend, .hf-hint, .hf-choice) :is(p, ul, ol)) {
      margin-block: 0.3em;
    }
    :where(:is(.hf-label, .hf-legend, .hf-hint, .hf-choice) :is(ul, ol)) {
      padding-inline-start: 1.4em;
    }
  `,
};
