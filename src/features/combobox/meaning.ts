import type { Meaning } from '../../core/extending/meaning.js';

export const meaning: Meaning = {
  extras: {
    combobox: { like: 'select-field', field: { options: true, choosing: 'searched', attributes: ['multiple'] } },
  },
};
