import { css } from '../template.js';

/** What an `unstyled` form keeps. The hiding is important, because a theme's `div { display: block }` would undo `hidden`. */
export const essential = css`
  hf-form [hidden]:not([hidden='until-found']),
  hf-form :is(option, optgroup):not(select *, datalist *),
  hf-form .hf-view ~ :is([slot='label'], [slot='hint']),
  hf-repeat > :not([data-hf]) {
    display: none !important;
  }
  .hf-offscreen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    /* Or a space at its start would be dropped, and two words read as one. */
    white-space: pre;
  }
  [data-hf-spoken]::after {
    content: ' ' attr(data-hf-spoken);
  }
  /* Under dir="rtl" the groups of a number, and the parts of an address, would show in reverse. */
  hf-form :dir(rtl) > input:not([dir], :placeholder-shown) {
    &:is([type='email'], [type='url'], [inputmode='email'], [inputmode='url']) {
      direction: ltr;
      text-align: right;
    }
    /* Groups of Arabic-Indic digits swap places even in left-to-right text. */
    &:is([type='tel'], [inputmode='tel'], [inputmode='numeric'], [inputmode='decimal'], [autocomplete*='tel'], [autocomplete*='cc-number'], [autocomplete*='cc-exp'], :is(hf-number-field, [format]:not([format^='alpha'], [format='printable'])) *) {
      direction: ltr;
      text-align: right;
      unicode-bidi: bidi-override;
    }
  }
  .hf-printed {
    display: none;
    padding: 0.5em;
    border: 1px solid;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  @media print {
    hf-form :is(.hf-button, .hf-answers a, .hf-printed + *) {
      display: none !important;
    }
    hf-form ::file-selector-button {
      display: none;
    }
    hf-form textarea {
      field-sizing: content;
    }
    .hf-printed {
      display: block;
    }
  }
`;
