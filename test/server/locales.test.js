import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';

const LANGUAGES = 'ar cs de es fr he it ja ko nl pl pt ru zh'.split(' ');
const { code } = transformSync(readFileSync('src/core/messages/en.ts', 'utf8'), { loader: 'ts' });
const { en } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe('the languages', () => {
  it('are all there', () =>
    assert.deepEqual(
      readdirSync('src/locales').sort(),
      LANGUAGES.map((lang) => `${lang}.ts`),
    ));

  for (const lang of LANGUAGES) {
    it(`${lang} has every message, placeholder and plural form, and says how it was made`, async () => {
      await import(`hungryform/locales/${lang}`);
      const table = globalThis[Symbol.for('hungryform')].messages.get(lang);
      const categories = new Intl.PluralRules(lang).resolvedOptions().pluralCategories.sort();
      assert.deepEqual(Object.keys(table).sort(), Object.keys(en).sort());
      for (const [key, message] of Object.entries(table)) {
        for (const text of formsOf(message))
          assert.deepEqual(placeholdersOf(text), placeholdersOf(formsOf(en[key])[0]), `${key}: ${text}`);
        if (typeof message !== 'string') assert.deepEqual(Object.keys(message).sort(), categories, key);
        else if (categories.length > 1) assert.equal(typeof en[key], 'string', `${key} needs plural forms`);
      }
      assert.match(readFileSync(`src/locales/${lang}.ts`, 'utf8'), /^\/\/ Model-translated/);
    });
  }
});
