import type { Meaning } from '../../core/extending/meaning.js';

export const meaning: Meaning = { fields: { 'select-field': { options: true, attributes: ['multiple'] } } };
