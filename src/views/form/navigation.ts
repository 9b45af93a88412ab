import { wordsOf } from '../../core/display/words.js';
import { translate } from '../../core/messages/translate.js';
import { stepAfter, stepBefore } from '../../core/pages/order.js';
import type { FormNode } from '../../core/state/form-node.js';
import { buttonView } from '../buttons.js';
import type { Act, AttributeValues } from '../look.js';
import { html, nothing } from '../template.js';

export interface NavigationLook {
  root: FormNode;
  /** None in a form with no pages. */
  current: FormNode | undefined;
  lang: string;
  formId?: string;
  isSending?: boolean;
  back?: Act;
  /** What a server's Next or Submit has besides. */
  onward?: AttributeValues;
}

/** Back, and Next or Submit. */
export function navigationView({ root, current, lang, formId, isSending, back, onward }: NavigationLook): unknown {
  const say = (button: 'back' | 'next' | 'submit'): string =>
    wordsOf(current ?? root, `${button}-label`, lang) ||
    wordsOf(root, `${button}-label`, lang) ||
    translate(button, lang);
  return html`<div class="hf-buttons">
    ${current && stepBefore(current) ? buttonView(say('back'), back, 'hf-back') : nothing}
    ${buttonView(say(current && stepAfter(current) ? 'next' : 'submit'), { type: 'submit', form: formId, 'aria-disabled': isSending && 'true', ...onward }, 'hf-primary')}
    <span class="hf-status" role="status">${isSending ? translate('sending', lang) : nothing}</span>
  </div>`;
}
