import { headingOf, labelOf, placeOf, wordsOf } from '../core/display/display.js';
import { readText } from '../core/markup/attributes.js';
import { translate } from '../core/messages/translate.js';
import { canResize } from '../core/state/starting-rows.js';
import { pressView } from './buttons.js';
import { stepText } from './form/progress.js';
import type { Act, AttributeValues, Look } from './look.js';
import { describedBy, labelClass, notesView, offscreen, slotView } from './notes.js';
import { html, nothing } from './template.js';

const titleOf = ({ node, lang }: Look): string => (node.spec.type === 'page' ? headingOf : labelOf)(node, lang);

const stepOf = ({ node, lang, wasTurnedTo }: Look): string =>
  wasTurnedTo && node.parent!.spec.setting('progress') !== 'none' ? stepText(node, lang) : '';

/** The ids of what is said after a page's heading. */
const introduction = (look: Look): string => `${stepOf(look) && `${look.id}-step`} ${describedBy(look)}`.trim();

/** What comes before the children of a page, group, repeat or row. */
export function containerView(look: Look): unknown {
  const { node, id } = look;
  const title = titleOf(look);
  const step = stepOf(look);
  const content = slotView(look, 'label', title);
  return [
    !title
      ? nothing
      : node.spec.type === 'page'
        ? html`<h2 class=${labelClass(node, 'hf-heading')} id="${id}-label" tabindex="-1" aria-describedby=${(look.wasTurnedTo && introduction(look)) || nothing}>${node.spec.attributes.heading ? title : content}</h2>`
        : html`<div class=${labelClass(node, 'hf-legend')} id="${id}-label">${content}</div>`,
    step ? html`<span id="${id}-step" hidden>${step}</span>` : nothing,
    notesView(look),
  ];
}

/** A fieldset would have to wrap the author's nodes, so the element itself is the group. `authors` is what it has now. */
export function containerAttributes(look: Look, authors: (name: string) => string | null | undefined): AttributeValues {
  const withAuthors = (name: string, ids: string): string | null =>
    `${
      authors(name)
        ?.replace(/\bhf-\w+-(label|hint|error|step)\b/g, '')
        .trim() ?? ''
    } ${ids}`.trim() || null;
  const label = titleOf(look) && `${look.id}-label`;
  const description = describedBy(look);
  // Its heading has introduced it. As a group it would be named twice, and Orca would take a select in it to have the focus.
  if (look.wasTurnedTo && (authors('role') ?? 'group') === 'group')
    return {
      'aria-labelledby': withAuthors('aria-labelledby', ''),
      'aria-describedby': withAuthors('aria-describedby', label ? '' : introduction(look)),
      role: null,
    };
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
  const own = wordsOf(node, 'add-label', lang, { number: rows.length + 1 });
  const text = own || translate('add', lang);
  const about = [placeOf(node, lang, ['row', 'group']), own ? '' : labelOf(node, lang)].filter(Boolean).join(' · ');
  return pressView(add, 'hf-button hf-add', text, about && `${text}: ${about}`);
}

/** What follows the fields of a row. */
export function removeView({ node, lang }: Look, remove?: Act): unknown {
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
