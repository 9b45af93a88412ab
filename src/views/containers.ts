import { html, nothing } from 'lit';
import { headingOf, labelOf } from '../core/display/display.js';
import { translate } from '../core/messages/translate.js';
import { canResize } from '../core/state/starting-rows.js';
import { buttonView } from './buttons.js';
import type { Act, AttributeValues, Look } from './look.js';
import { describedBy, notesView } from './notes.js';

const titleOf = ({ node, lang }: Look): string => (node.spec.type === 'page' ? headingOf : labelOf)(node, lang);

/** What comes before the children of a page, group, repeat or row. */
export function containerView(look: Look): unknown {
  const { node, id } = look;
  const title = titleOf(look);
  return [
    !title
      ? nothing
      : node.spec.type === 'page'
        ? html`<h2 class="hf-heading" id="${id}-label" tabindex="-1">${title}</h2>`
        : html`<div class="hf-legend" id="${id}-label">${title}</div>`,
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

/** What follows the rows of a repeat. */
export function addView({ node: { spec, rows }, lang }: Look, add?: Act): unknown {
  return canResize(spec) && rows.length < spec.maxRows ? buttonView(translate('add', lang), add, 'hf-add') : nothing;
}

/** What follows the fields of a row. */
export function removeView({ node, lang }: Look, remove?: Act): unknown {
  const { spec, rows } = node.parent!;
  return canResize(spec) && rows.length > spec.minRows
    ? buttonView(translate('remove', lang), remove, 'hf-remove', labelOf(node, lang))
    : nothing;
}
