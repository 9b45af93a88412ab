import { labelOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import { setAttributes } from '../../views/directives/attributes.js';
import type { Room } from '../controller/form.js';

const MOST_REVEALS_ANNOUNCED = 3;

/** Tells a screen reader, politely, of what came or went. */
export const announcements: Room = (form) => {
  // Written directly, so that an announcement draws nothing again.
  const region = document.createElement('div');
  setAttributes(region, { class: 'hf-offscreen', 'aria-live': 'polite' });
  const announce = (text: string): void => void (region.textContent = text);

  return {
    below: () => region,
    noticed: announce,
    resizing: (row, isAdded) =>
      isAdded || announce(translate('removed', form.lang, { label: labelOf(row, form.lang) })),

    /** Names what has come into view on this page: by its label, or else by that of its first question. */
    settled(_reached, revealed = []) {
      if (revealed.length === 0) return;
      const { lang, pages } = form;
      const labels: string[] = [];
      for (const { node, page } of revealed) {
        if (labels.length === MOST_REVEALS_ANNOUNCED || (page && page !== pages.current)) continue;
        let label = '';
        node.walkVisible((inner) => {
          if (inner.spec.isQuestion || inner.spec.isContainer) label ||= labelOf(inner, lang);
        });
        if (label) labels.push(translate('revealed', lang, { label }));
      }
      announce(labels.join('. '));
    },
  };
};
