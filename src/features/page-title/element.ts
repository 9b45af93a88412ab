import { readFlag } from '../../core/markup/attributes.js';
import { shownWith } from '../../core/pages/order.js';
import type { Behaviour } from '../../elements/controller/form.js';
import { asFlag } from '../../elements/dom/properties.js';
import type { ElementPart } from '../../elements/register.js';
import { OWN_TITLE, titleWith } from './view.js';

declare module '../../elements/structure/hf-form.js' {
  interface HfForm {
    /** Puts "Error:" and the page's heading before the document's title. */
    pageTitle: boolean;
  }
}

// Shared, so that a second form does not take what the first wrote for the document's own.
let ownTitle = '';
let written: string | undefined;

function write(titleFor: (own: string) => string): void {
  const element = document.querySelector('title');
  // A router may have changed it since.
  if (document.title !== written) ownTitle = element?.getAttribute(OWN_TITLE) ?? document.title;
  element?.removeAttribute(OWN_TITLE);
  const title = titleFor(ownTitle);
  if (title !== document.title) document.title = title;
  written = document.title;
}

/** With `page-title`, puts "Error:" and the page's heading before the document's title. */
const pageTitle: Behaviour = (form) => {
  let isInCharge = false;
  /** Since a failed Next or Submit, until the page turns or no error is left. */
  let hasFailed = false;
  let hasFailedToSend = false;

  function update(): void {
    const { host, stage, pages, checks, resolver } = form;
    const wasInCharge = isInCharge;
    isInCharge = host.isConnected && readFlag(form.setting('page-title'));
    if (!isInCharge) return wasInCharge ? write((own) => own) : undefined;
    const page = stage.isDone ? undefined : pages.current?.node;
    hasFailed &&=
      hasFailedToSend ||
      checks.unplaced.length > 0 ||
      [resolver.root, ...shownWith(resolver.root, page)].some((node) => checks.errorOf(node));
    write((own) => titleWith(own, page, hasFailed, form.lang));
  }

  const forget = (): void => void (hasFailed = hasFailedToSend = false);

  return {
    drawing: update,
    settled: () => isInCharge && !form.isReading && update(),
    disconnected: update,
    turned: forget,
    reset: forget,
    sending: () => (hasFailedToSend = false),
    failed(failure) {
      hasFailed = true;
      hasFailedToSend = failure !== undefined;
    },
  };
};

export const element: ElementPart = { behaviour: pageTitle, formProperties: { pageTitle: asFlag } };
