import type { Meaning } from '../../../core/extending/meaning.js';
import { compileText } from './compile-text.js';

export const meaning: Meaning = { hooks: { compileText } };
