import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { renderForm } from 'hungryform/render';
import { loadForm } from 'hungryform/server';
import { needsOf } from '../../dist/chunks/script-for-forms.js';
import { readFeatures } from '../../src/build/features.mjs';
import { openDriver } from '../support/generator/driver.js';
import { generate } from '../support/generator/generate.js';
import { postOf } from '../support/generator/post.js';
import { seedsFrom } from '../support/generator/seeds.js';
import { buildWithout } from './project-copy.js';

const FEATURES = readFeatures();

/** These act on the browser's Back, which no visit presses. */
const ON_EVERY_FORM = needsOf(['<hf-form></hf-form>'], []).features;

/** Those that use the most come first. */
const FORMS = seedsFrom(1, 500)
  .map((seed) => generate(seed))
  .map((form) => ({
    form,
    features: needsOf([form.page], []).features.filter((name) => !ON_EVERY_FORM.includes(name)),
  }))
  .sort((a, b) => b.features.length - a.features.length);

const withDependents = (name) =>
  FEATURES.reduce(
    (names, each) => (each.needs.some((need) => names.includes(need)) ? [...names, each.name] : names),
    [name],
  );

/** The styles are of all features, ids differ from load to load, and the real build takes spaces out of templates. */
const comparable = (html) => html.replace(/<style[^]*?<\/style>|hf-[\da-z]+(?=_\d)|\s/g, '');

async function onServer(server, form) {
  const { valid, values, errors } = await server.loadForm(form.page).validate(postOf(form));
  return { valid, values: JSON.stringify(values), errors, page: comparable(await server.renderForm(form.page)) };
}

const isLocale = (path) => path.startsWith('/locales/');

it('with any one feature left out, the project builds, and forms that do not use it behave as before', async (test) => {
  const { visit } = await openDriver(test);
  const expected = new Map();
  for (const { name } of FEATURES)
    await test.test(name, async () => {
      const leftOut = withDependents(name);
      const { errors, scripts, server } = await buildWithout(leftOut);
      assert.equal(errors, '');

      const forms = FORMS.flatMap(({ form, features }) =>
        features.some((each) => leftOut.includes(each)) ? [] : form,
      );
      assert.ok(forms.length >= 10, `Only ${forms.length} forms do without it`);
      for (const form of forms.slice(0, 10))
        assert.deepEqual(await onServer(server, form), await onServer({ loadForm, renderForm }, form), form.page);

      const [form] = forms;
      if (!expected.has(form)) expected.set(form, (await visit(form)).result);
      const locales = form.scripts.filter(isLocale).map((path) => readFileSync(`dist${path}`, 'utf8'));
      const { result } = await visit(form, 'script', { scripts: [...scripts, ...locales] });
      assert.deepEqual([result.failure, result], [undefined, expected.get(form)], form.page);
    });
});
