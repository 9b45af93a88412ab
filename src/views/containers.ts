import { headingOf, labelOf } from '../core/display/words.js';
import { translate } from '../core/messages/translate.js';
import { stepsOf } from '../core/pages/order.js';
import type { FormNode } from '../core/state/form-node.js';
import type { AttributeValues, Look } from './look.js';
import { describedBy, labelClass, notesView, slotView } from './notes.js';
import { html, nothing } from './template.js';

export function stepText(page: FormNode, lang: string): string {
  const steps = stepsOf(page.parent!);
  return translate('step-of', lang, { step: steps.indexOf(page) + 1, total: steps.length });
}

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
