// Importing this gives the server the messages of every language that a generated form may have.
import { LANGUAGES } from './field.js';

const TRANSLATED = LANGUAGES.filter((lang) => lang !== 'en' && !lang.includes('-'));
for (const lang of TRANSLATED) await import(`hungryform/locales/${lang}`);

/** The same for a browser, as paths within `dist/`. */
export const LOCALE_SCRIPTS = TRANSLATED.map((lang) => `/locales/${lang}.min.js`);
