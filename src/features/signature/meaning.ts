import type { Meaning } from '../../core/extending/meaning.js';
import { fileField } from '../files/meaning.js';

export const meaning: Meaning = {
  extras: {
    'signature-field': {
      like: 'file-field',
      field: { ...fileField, attributes: [], expected: undefined, fixed: { accept: 'image/png', multiple: null } },
    },
  },
};
