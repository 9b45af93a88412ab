import { readFileSync } from 'node:fs';
import { formIn } from '../../demo/markup.js';

/** The form in a demo page, as an author would paste it. */
export const demoMarkup = (name) => formIn(readFileSync(`demo/${name}.html`, 'utf8'));
