import { css } from 'lit';

/** What an `unstyled` form keeps. Important, because a theme's `div { display: block }` would undo `hidden`. */
export const hiding = css`
  hf-form [hidden]:not([hidden='until-found']),
  hf-form :is(option, optgroup):not(select *, datalist *),
  hf-repeat > :not([data-hf]) {
    display: none !important;
  }
  .hf-offscreen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;
