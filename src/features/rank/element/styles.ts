import { css, stylesFor } from '../../../extras/styles.js';

export const adoptStyles = stylesFor(
  'hf-rank-field',
  css`
    & :where(.hf-ranking) {
      display: grid;
      gap: 0.4em;
      margin-block: 0.4em 0.6em;
      list-style: none;
    }
    & :where(li) {
      display: flex;
      align-items: center;
      min-width: 0;
      margin: 0;
      border: 1px solid var(--_border);
      border-radius: var(--_radius);
      background: var(--hf-background, transparent);
    }
    & :where(.hf-invalid li) {
      border-color: var(--_error);
    }
    & :where(.hf-grip) {
      display: flex;
      align-items: center;
      align-self: stretch;
      gap: 0.5em;
      flex: 0 0 3.2em;
      min-height: 44px;
      padding-inline-start: 0.7em;
      color: var(--_link);
      font-weight: 700;
    }
    & :where(.hf-movable .hf-grip)::before {
      content: '';
      width: 12px;
      height: 7px;
      border-block: 2px solid var(--_border);
    }
    & :where(.hf-grip + span) {
      flex: 1;
      min-width: 0;
      padding-block: 0.4em;
    }
    & :where(li .hf-hint) {
      display: block;
    }
    & :where(.hf-movable li) {
      cursor: grab;
    }
    & :where(li.hf-dragged) {
      background: color-mix(in srgb, var(--_accent) 16%, transparent);
      outline: 2px solid var(--_link);
      cursor: grabbing;
    }
    & :where(.hf-up, .hf-down) {
      flex: none;
      width: 44px;
      padding: 0;
      border: 0;
    }
    & :where([aria-disabled], fieldset:disabled :is(li, ol + button)) {
      opacity: 0.4;
      cursor: not-allowed;
    }
  `,
  css`
    hf-rank-field .hf-movable .hf-grip {
      touch-action: none;
      -webkit-user-select: none;
      user-select: none;
    }
    hf-rank-field :is(.hf-up, .hf-down)::before {
      content: '';
      display: inline-block;
      padding: 4px;
      border: solid;
      border-width: 2px 0 0 2px;
      rotate: 45deg;
    }
    hf-rank-field .hf-down.hf-down::before {
      rotate: 225deg;
      translate: 0 -4px;
    }
  `,
);
