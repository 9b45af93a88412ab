import type { Styles } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

export const styles: Styles = {
  look: css`
    :where(.hf-progress) {
      container-type: inline-size;
    }
    :where(.hf-progress ol) {
      display: flex;
      gap: min(0.4em, 1%);
      margin-top: 0.4em;
      list-style: none;
    }
    :where(.hf-progress li) {
      position: relative;
      flex: 1;
      min-width: 0;
      margin: 0;
      font-size: 0.85em;
    }
    :where(.hf-progress li)::before {
      content: '';
      display: block;
      height: 6px;
      margin-bottom: 0.4em;
      border-radius: 3px;
      background: var(--_faint);
    }
    :where(.hf-passed, .hf-progress [aria-current])::before {
      background: var(--_accent);
    }
    :where(.hf-progress [aria-current]) {
      font-weight: 700;
    }
    :where(.hf-progress button) {
      all: unset;
      display: block;
      width: 100%;
      color: var(--_link);
      text-decoration: underline;
      cursor: pointer;
    }
    /* The whole step can be pressed, also where its label has no room. */
    :where(.hf-progress button)::after {
      content: '';
      position: absolute;
      inset: -19px 0;
    }
    :where(.hf-progress li:has(:focus-visible)) {
      outline: 3px solid var(--_link);
    }
    :where(.hf-many span) {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
    }
    @container (width < 28em) {
      :where(.hf-progress span) {
        position: absolute;
        width: 1px;
        height: 1px;
        overflow: hidden;
      }
    }
    @media (forced-colors: active) {
      :where(.hf-progress li)::before {
        border: 1px solid;
      }
      :where(.hf-passed, .hf-progress [aria-current])::before {
        background: Highlight;
      }

    }
  `,
};
