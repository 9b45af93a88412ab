import { html, nothing } from 'lit';
import { wordsOf } from '../../core/display/display.js';
import { translate } from '../../core/messages/translate.js';
import { stepAfter, stepBefore } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { buttonView } from '../buttons.js';
import type { Act } from '../look.js';

export interface NavigationLook {
  root: FormNode;
  /** None in a form with no pages. */
  current: FormNode | undefined;
  lang: string;
  formId?: string;
  isSending?: boolean;
  back?: Act;
}

/** Back, and Next or Submit. */
export function navigationView({ root, current, lang, formId, isSending, back }: NavigationLook): unknown {
  const say = (button: 'back' | 'next' | 'submit'): string =>
    wordsOf(current ?? root, `${button}-label`, lang) ||
    wordsOf(root, `${button}-label`, lang) ||
    translate(button, lang);
  return html`<div class="hf-buttons">
    ${current && stepBefore(current) ? buttonView(say('back'), back, 'hf-back') : nothing}
    <button type="submit" class="hf-button hf-primary" form=${formId ?? nothing} aria-disabled=${isSending || nothing}>${say(current && stepAfter(current) ? 'next' : 'submit')}</button>
    <span class="hf-status" role="status">${isSending ? translate('sending', lang) : nothing}</span>
  </div>`;
}
