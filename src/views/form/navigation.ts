import { html, nothing } from 'lit';
import { translate } from '../../core/messages/translate.js';
import { stepAfter, stepBefore } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { buttonView } from '../buttons.js';
import type { Act } from '../look.js';

export interface NavigationLook {
  /** None in a form with no pages. */
  current: FormNode | undefined;
  lang: string;
  formId?: string;
  isSending?: boolean;
  back?: Act;
}

/** Back, and Next or Submit. */
export function navigationView({ current, lang, formId, isSending, back }: NavigationLook): unknown {
  return html`<div class="hf-buttons">
    ${current && stepBefore(current) ? buttonView(translate('back', lang), back, 'hf-back') : nothing}
    <button type="submit" class="hf-button hf-primary" form=${formId ?? nothing} aria-disabled=${isSending || nothing}>${translate(current && stepAfter(current) ? 'next' : 'submit', lang)}</button>
    <span class="hf-status" role="status">${isSending ? translate('sending', lang) : nothing}</span>
  </div>`;
}
