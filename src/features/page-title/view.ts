import { headingOf } from '../../core/display/words.js';
import { translate } from '../../core/messages/translate.js';
import type { FormNode } from '../../core/state/form-node.js';

/** Holds the document's own title on a `<title>` that a server has changed. */
export const OWN_TITLE = 'data-hf-title';

/** The title under `page-title`: "Error:", the page's heading, and the document's own. */
export function titleWith(own: string, page: FormNode | undefined, hasErrors: boolean, lang: string): string {
  const title = [page && headingOf(page, lang), own].filter(Boolean).join(' – ');
  return hasErrors ? `${translate('error', lang)} ${title}`.trim() : title;
}
