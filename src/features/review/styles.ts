import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  blocks: ['hf-review'],
  look: css`
    :where(.hf-answers + h3) {
      margin-top: 1.5em;
    }
    :where(.hf-answers > div) {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      column-gap: 1em;
      min-height: 52px;
      padding-block: 0.25em;
      border-bottom: 1px solid var(--_faint);
    }
    :where(.hf-answers dt) {
      /* A line of its own once the list is narrower than 28em. */
      flex: 0 0 clamp(40%, (28em - 100%) * 999, 100%);
      font-weight: 600;
    }
    :where(.hf-answers dt span) {
      display: block;
    }
    :where(.hf-answers dt + dd) {
      flex: 1;
      white-space: pre-line;
    }
  `,
};
