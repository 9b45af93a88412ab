import { translate } from '../../core/messages/translate.js';
import { shownWith } from '../../core/pages/order.js';
import { summaryView, type Entry } from '../../views/form/notices.js';
import type { Behaviour } from '../controller/form.js';
import type { Failure } from '../controller/signals.js';
import { focusAndShow } from '../dom/focus.js';
import { OWN_ID, VIEW } from '../dom/internals.js';

/** After a failed Next or Submit, lists the errors on show above the form, until the page turns or none is left. */
export const summary: Behaviour = (form) => {
  let isOpen = false;
  let failure: Failure | undefined;
  let entries: Entry[] = [];
  let failures = 0;

  function listErrors(): Entry[] {
    const { resolver, checks, pages, lang } = form;
    return [
      { text: checks.errorOf(resolver.root) ?? '' },
      ...checks.unplaced,
      { text: failure ? translate(failure.message, lang) : '', href: failure?.href },
      ...shownWith(resolver.root, pages.current?.node).flatMap((node) => {
        const text = checks.errorOf(node);
        return text ? { text, node, ...pages.linkTo(node) } : [];
      }),
    ].filter(({ text }) => text);
  }

  function close(): void {
    isOpen = false;
    failure = undefined;
  }

  return {
    turned: close,
    reset: close,
    sending() {
      failure = undefined;
      form.host.requestUpdate();
    },
    checked: () => isOpen && form.host.requestUpdate(),
    failed(given) {
      isOpen = true;
      failures++;
      failure = given;
      form.host.requestUpdate();
      if (!form.stage.isTakingOver)
        void form.host.updateComplete.then(() => focusAndShow(form.host[VIEW].querySelector('.hf-summary')));
    },
    drawing() {
      entries = isOpen ? listErrors() : [];
      isOpen = entries.length > 0;
    },
    // A new element at each failure, or Firefox has it read twice: on focus, and for its changed description.
    above: () => [0, 1].map((turn) => summaryView(failures % 2 === turn ? entries : [], form.lang, form.host[OWN_ID])),
  };
};
