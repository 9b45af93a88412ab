import { EXTRAS } from '../../core/fields/extras.js';
import { FIELD_TYPES } from '../../core/fields/index.js';

/** What a reader of markup in another language must know of each field, by tag. */
export function describeTags(): { tag: string; holdsFiles: boolean; holdsList: boolean }[] {
  const fields = [
    ...Object.entries(FIELD_TYPES),
    ...Object.entries(EXTRAS).map(([type, { field }]) => [type, field] as const),
  ];
  return fields.flatMap(([type, field]) =>
    field ? { tag: `hf-${type}`, holdsFiles: field.holdsFiles === true, holdsList: Array.isArray(field.empty) } : [],
  );
}
