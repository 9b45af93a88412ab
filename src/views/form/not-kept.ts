import { translate } from '../../core/messages/translate.js';
import { html, nothing } from '../template.js';
import { listView, noticeView, type Entry } from './notices.js';

/** The files and secrets that the person had given, and that did not return with the other answers. */
export const notKeptView = (entries: Entry[], lang: string): unknown =>
  entries.length > 0 ? noticeView(html`<div>${translate('not-kept', lang)}${listView(entries, lang)}</div>`) : nothing;
