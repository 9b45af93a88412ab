import type { Meaning } from '../../core/extending/meaning.js';
import type { Definition } from '../../core/markup/definition.js';
import { OPTION_SOURCES } from '../../core/plan/vocabulary.js';

/** Gives a matrix's options to each radio or checkbox group in it that has none of its own. */
function shareOptions(matrix: Definition, parent = matrix): void {
  for (const row of parent.children) {
    const hasOwn = row.options.length > 0 || OPTION_SOURCES.some((name) => row.attributes[name]);
    shareOptions(matrix, row);
    if (hasOwn || !/^(radio|checkbox)-group$/.test(row.type)) continue;
    row.isMatrixRow = true;
    row.options = matrix.options;
    for (const name of OPTION_SOURCES) row.attributes[name] = matrix.attributes[name];
  }
}

export const meaning: Meaning = {
  extras: {
    matrix: { like: 'group', shareOptions },
  },
};
