// Importing this gives the server the messages of every language that a generated form may have.
import { LANGUAGES } from './field.js';

for (const lang of LANGUAGES) if (/^(?!en)\w+$/.test(lang)) await import(`hungryform/locales/${lang}`);
