import { html, nothing } from 'lit';
import { headingOf, labelOf, wordsOf } from '../core/display/display.js';
import { readText } from '../core/markup/attributes.js';
import { translate } from '../core/messages/translate.js';
import { canResize } from '../core/state/starting-rows.js';
import { buttonView } from './buttons.js';
import type { Act, AttributeValues, Look } from './look.js';
import { describedBy, labelClass, notesView, slotView } from './notes.js';

const titleOf = ({ node, lang }: Look): string => (node.spec.type === 'page' ? headingOf : labelOf)(node, lang);

/** What comes before the children of a page, group, repeat or row. */
export function containerView(look: Look): unknown {
  const { node, id } = look;
  const title = titleOf(look);
  const content = slotView(look, 'label', title);
  return [
    !title
      ? nothing
      : node.spec.type === 'page'
        ? html`<h2 class=${labelClass(node, 'hf-heading')} id="${id}-label" tabindex="-1">${node.spec.attributes.heading ? title : content}</h2>`
        : html`<div class=${labelClass(node, 'hf-legend')} id="${id}-label">${content}</div>`,
    notesView(look),
  ];
}

/** A fieldset would have to wrap the author's nodes, so the element itself is the group. `authors` is what it has now. */
export function containerAttributes(look: Look, authors: (name: string) => string | null | undefined): AttributeValues {
  const withAuthors = (name: string, ids: string): string | null =>
    `${
      authors(name)
        ?.replace(/\bhf-\w+-(label|hint|error)\b/g, '')
        .trim() ?? ''
    } ${ids}`.trim() || null;
  const label = titleOf(look) && `${look.id}-label`;
  const description = describedBy(look);
  return {
    'aria-labelledby': withAuthors('aria-labelledby', label),
    'aria-describedby': withAuthors('aria-describedby', description),
    role: authors('role') ?? (((label || description) && 'group') || null),
  };
}

/** What follows the rows of a repeat. Its `{number}` is that of the row to come. */
export function addView({ node, lang }: Look, add?: Act): unknown {
  const { spec, rows, disabled } = node;
  if (!canResize(spec) || disabled || rows.length >= spec.maxRows) return nothing;
  return buttonView(
    wordsOf(node, 'add-label', lang, { number: rows.length + 1 }) || translate('add', lang),
    add,
    'hf-add',
  );
}

/** What follows the fields of a row. */
export function removeView({ node, lang }: Look, remove?: Act): unknown {
  const { spec, rows, disabled } = node.parent!;
  if (!canResize(spec) || disabled || rows.length <= spec.minRows) return nothing;
  const text = wordsOf(node, 'remove-label', lang, { number: node.number }) || translate('remove', lang);
  const saysWhich = readText(spec.setting('remove-label')).includes('{');
  return buttonView(text, remove, 'hf-remove', saysWhich ? '' : labelOf(node, lang));
}

/** The only slot that a repeat shows. */
export const ROW_SLOT = 'hf-rows';
