import { css } from '../template.js';

/** The elements that authors write. These rules have no weight, so that any rule of the site's wins. */
export const hosts = css`
  & {
    display: block;
    overflow-wrap: break-word;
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
  :where(hf-form > br, :is(hf-output, hf-hidden-field) + br, p:empty) {
    display: none;
  }
`;

/** For each element that stands as a block. */
export const block = css`
  display: block;
  scroll-margin: 1em;

  /* WordPress turns the line breaks between elements into these. */
  & + br,
  &:not(hf-html, hf-done) > br {
    display: none;
  }
`;
