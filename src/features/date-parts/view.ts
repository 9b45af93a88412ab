import type { TemplateResult } from 'lit';
import { humanize, readText } from '../../core/markup/attributes.js';
import { isRequired } from '../../core/state/check.js';
import { perLanguage } from '../../core/values/locale.js';
import { withAttributes } from '../../views/directives/attributes.js';
import { groupAttributes } from '../../views/fields/frame.js';
import { inputView, shownText } from '../../views/fields/text.js';
import type { FieldLook } from '../../views/look.js';
import { html } from '../../views/template.js';
import { orderOfParts, PART_MESSAGES, PARTS, splitParts, spreadDate, type Part } from './meaning/parts.js';

const nameOfPart = perLanguage((lang) => new Intl.DisplayNames(lang, { type: 'dateTimeField' }));

/**
 * A box for each part, in the language's order. They stand in a fieldset.
 * A whole date in one box is shared out among them, so that the person sees how it was read, unless `asTyped`.
 */
export function partsControl(look: FieldLook, asTyped = false): TemplateResult {
  const { node, id, lang } = look;
  const [, each] = groupAttributes(look);
  const texts = asTyped ? splitParts(shownText(look)) : spreadDate(shownText(look), node.typedIn ?? lang).texts;
  const wrong = PARTS.find((part) => PART_MESSAGES[part] === node.problem?.message);
  const autocomplete = readText(each.autocomplete);

  const partView = (part: Part): unknown => {
    const attributes = withAttributes({
      ...each,
      id: `${id}-${part}`,
      'data-part': part,
      placeholder: null,
      // A month may be typed by name.
      inputmode: part !== 'month' && 'numeric',
      autocomplete: autocomplete.replace(/bday$/, `bday-${part}`) || null,
      'aria-invalid': (!wrong || wrong === part) && each['aria-invalid'],
      'aria-required': isRequired(node) && 'true',
    });
    const input = inputView(look, 'text', attributes, texts[PARTS.indexOf(part)] ?? '');
    return html`<div><label for="${id}-${part}">${humanize(nameOfPart(lang).of(part)!)}</label>${input}</div>`;
  };
  return html`<div class="hf-parts">${orderOfParts(lang).map(partView)}</div>`;
}
