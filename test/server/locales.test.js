import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { loadForm } from 'hungryform/server';
import { readFeatures } from '../../src/build/features.mjs';
import { TRANSLATED } from '../support/languages.js';

async function exportsOf(file) {
  const { code } = transformSync(readFileSync(file, 'utf8'), { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}

const { en } = await exportsOf('src/core/messages/en.ts');
for (const { parts, isUntranslated } of readFeatures())
  if (parts.messages && !isUntranslated) Object.assign(en, (await exportsOf(parts.messages)).messages);

const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholdersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

describe('the languages', () => {
  it('are forty, with English', () =>
    assert.deepEqual(readdirSync('src/locales').sort(), TRANSLATED.map((lang) => `${lang}.ts`).sort()));

  for (const lang of TRANSLATED) {
    it(`${lang} has every message, placeholder and plural form, and says how it was made`, async () => {
      await import(`hungryform/locales/${lang}`);
      const table = globalThis[Symbol.for('hungryform')].messages.get(lang.toLowerCase());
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

  it('fall back to the nearest that there is', async () => {
    const { validate } = loadForm('<hf-form><hf-text-field name="a" required></hf-text-field></hf-form>');
    const requiredIn = async (lang) => (await validate({}, { lang })).errors.a;
    await Promise.all(['nb', 'zh', 'zh-Hant'].map((lang) => import(`hungryform/locales/${lang}`)));
    const nearest = { nb: 'no nn nn-NO no_NO', 'zh-Hant': 'zh-TW zh-HK zh_tw zh-Hant-HK', zh: 'zh-CN zh-Hans-HK' };
    assert.equal(new Set(await Promise.all([...Object.keys(nearest), 'en'].map(requiredIn))).size, 4);
    for (const [lang, tags] of Object.entries(nearest))
      for (const tag of tags.split(' ')) assert.equal(await requiredIn(tag), await requiredIn(lang), tag);
  });
});
