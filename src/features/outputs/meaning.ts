import type { Meaning } from '../../core/extending/meaning.js';

export const meaning: Meaning = { fields: { output: { attributes: ['expression', 'currency', 'unit', 'grouping'] } } };
