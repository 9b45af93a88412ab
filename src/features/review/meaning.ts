import type { Meaning } from '../../core/extending/meaning.js';

export const meaning: Meaning = { elements: ['review'] };
