import { translate } from '../../core/messages/translate.js';
import { buttonView } from '../../views/buttons.js';
import { noticeView } from '../../views/form/notices.js';
import type { Act } from '../../views/look.js';
import { html } from '../../views/template.js';

export const restoredView = (lang: string, startOver?: Act): unknown =>
  noticeView(html`<span>${translate('restored', lang)}</span> ${buttonView(translate('start-over', lang), startOver)}`);
