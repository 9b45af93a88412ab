import { translate } from '../../core/messages/translate.js';
import { html, nothing } from '../../views/template.js';

/** Without a `share` from 0 to 1, it shows only that something is under way. */
export const uploadView = (lang: string, share?: number): unknown =>
  html`<progress class="hf-upload" aria-label=${translate('sending', lang)} value=${share ?? nothing}></progress>`;
