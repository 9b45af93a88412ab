import { labelOf, placeOf, wordsOf } from '../../core/display/words.js';
import { readText } from '../../core/markup/attributes.js';
import { translate } from '../../core/messages/translate.js';
import { canResize } from '../../core/state/starting-rows.js';
import { pressView } from '../../views/buttons.js';
import type { Act, Look } from '../../views/look.js';
import { offscreen } from '../../views/notes.js';
import { nothing } from '../../views/template.js';

/** What follows the rows of a repeat. Its `{number}` is that of the row to come. */
export function addRowView({ node, lang }: Look, add?: Act): unknown {
  const { spec, rows, disabled } = node;
  if (!canResize(spec) || disabled || rows.length >= spec.maxRows) return nothing;
  const own = wordsOf(node, 'add-label', lang, { number: rows.length + 1 });
  const text = own || translate('add', lang);
  const about = [placeOf(node, lang, ['row', 'group']), own ? '' : labelOf(node, lang)].filter(Boolean).join(' · ');
  return pressView(add, 'hf-button hf-add', text, about && `${text}: ${about}`);
}

/** What follows the fields of a row. */
export function removeRowView({ node, lang }: Look, remove?: Act): unknown {
  const { spec, rows, disabled } = node.parent!;
  if (!canResize(spec) || disabled || rows.length <= spec.minRows) return nothing;
  const text = wordsOf(node, 'remove-label', lang, { number: node.number }) || translate('remove', lang);
  const saysWhich = readText(spec.setting('remove-label')).includes('{');
  const which = saysWhich ? '' : ` ${labelOf(node, lang)}`;
  const place = placeOf(node, lang, ['row']);
  return pressView(
    remove,
    'hf-button hf-remove',
    [text, which ? offscreen(which) : nothing],
    place && `${text}${which}: ${place}`,
  );
}

/** The only slot that a repeat shows. */
export const ROW_SLOT = 'hf-rows';
