import { css } from '../template.js';

/** The elements that authors write. These rules have no weight, so that any rule of the site's wins. */
export const hosts = css`
  & {
    display: block;
    overflow-wrap: break-word;
  }
  :where(hf-page, hf-group, hf-html, hf-done, hf-repeat, hf-row, hf-review, hf-field, hf-text-field, hf-text-area, hf-number-field, hf-date-field, hf-select-field, hf-radio-group, hf-checkbox-group, hf-checkbox-field, hf-file-field) {
    display: block;
    scroll-margin: 1em;

    /* WordPress turns the line breaks between elements into these. */
    & + br,
    &:not(hf-html, hf-done) > br {
      display: none;
    }
  }
  :where(hf-group[layout='row']) {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    column-gap: 1em;
  }
  :where(hf-group[layout='row'] > *) {
    flex: 1 1 11em;
    min-width: 0;
  }
  :where(hf-group[layout='row'] > :is(.hf-view, p, hf-html)) {
    flex-basis: 100%;
  }
  :where(hf-field > input[type='range']) {
    width: min(100%, 24em);
    min-height: 44px;
    margin: 0;
    accent-color: var(--hf-accent, #2457d6);
  }
  :where(hf-row) {
    margin-top: 1em;
    padding: 0 1em 1em;
    border: 1px solid color-mix(in srgb, currentColor 22%, transparent);
    border-radius: var(--hf-radius, 0.5em);
  }
  :where(hf-form > br, :is(hf-output, hf-hidden-field) + br, p:empty) {
    display: none;
  }
`;
