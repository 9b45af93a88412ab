import type { Mistake } from '../../core/markup/mistakes.js';

/** The attributes of the first release. This list never grows. */
const FIRST_ATTRIBUTES = new Set(
  `accept action ajax all-or-none assert checked control-class count dependency disabled errors expression filters format
  heading hint history label layout max max-count max-filled max-size maxlength maxwords method min min-count min-filled
  minlength multiple name none-of one-of options page params pattern persist readonly reject required required-if same-as
  step submit-as type unstyled validation value visible`.split(/\s+/),
);

/** A page that is older than the attribute may use its name for something of its own, and must go on loading. */
export function isInLaterAttribute({ definition, attribute }: Mistake): boolean {
  if (attribute === 'expression') return definition.type === 'hidden-field';
  return attribute !== undefined && !FIRST_ATTRIBUTES.has(attribute.replace(/^option /, ''));
}
