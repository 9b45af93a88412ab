import { readText } from '../markup/attributes.js';
import type { Traits } from '../subject/subject.js';

export const SECRET_AUTOCOMPLETE = /(^|\s)(cc-|one-time-code|(current|new)-password)/i;

/** A password, a card's details or a file, as far as the markup tells. */
export function isSecret({ type, attributes, definition }: Traits): boolean {
  return (
    type === 'file-field' ||
    [attributes, ...(definition.controls ?? [])].some(
      (each) => /^password$/i.test(readText(each.type)) || SECRET_AUTOCOMPLETE.test(readText(each.autocomplete)),
    )
  );
}
