import { EXTRAS } from '../../core/fields/extras.js';
import { GENERATED } from '../../core/markup/definition.js';
import { SERVED } from '../../core/post/hand-over.js';
import { stylesheet } from '../../views/styles/stylesheet.js';
import { css } from '../../views/template.js';

/** For what only a server draws. */
const served = css`
  object.hf-view {
    display: block;
  }
  
  .hf-place {
    display: flex;
    align-items: baseline;
    gap: 0.75em;
  }
  :where(hf-form:not([unstyled])) .hf-link {
    all: unset;
    display: inline-flex;
    align-items: center;
    min-height: 44px;
    color: var(--_link);
    text-decoration: underline;
    text-underline-offset: 0.15em;
    cursor: pointer;
    &:focus-visible {
      outline: 3px solid var(--_link);
      outline-offset: 2px;
    }
  }
  @media (scripting: none) {
    hf-form .hf-later > :not(label, noscript),
    hf-form hf-field > .hf-later ~ * {
      display: none !important;
    }
  }
`;

const inAscii = (character: string): string =>
  character < '\x80' ? character : `\\${character.codePointAt(0)!.toString(16)} `;

let printed: string | undefined;

/** The whole look, which is also `hungryform.css`. In ASCII, since a linked sheet is read in its page's encoding. */
export function servedStylesheet(): string {
  const extras = Object.keys(EXTRAS).map((type) => `hf-${type}`);
  const blocks = `:where(${extras.join()}):has(>[${GENERATED}=${SERVED}]){display:block}`;
  return (printed ??= [...(stylesheet() + served + blocks)].map(inAscii).join(''));
}
