import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { joinScript, needsOf, withNeeds } from '../../dist/chunks/script-for-forms.js';
import { openDriver } from '../support/generator/driver.js';
import { generate } from '../support/generator/generate.js';
import { askedSeeds, seedsFrom } from '../support/generator/seeds.js';

const PARTS = JSON.parse(readFileSync('dist/script-parts.json', 'utf8'));

/** What `hungryform build` prints for that form's page. */
function builtFor(form, ...more) {
  const languages = form.scripts.filter((path) => path.startsWith('/locales/'));
  const texts = languages.map((path) => readFileSync(`dist${path}`, 'utf8'));
  return joinScript(PARTS, [...needsOf([form.page], []).features, ...more], texts);
}

/** For each feature, the form that has it with the fewest others, where a part that is missing would show. */
function leanestSeeds() {
  const forms = seedsFrom(1, 400)
    .map((seed) => ({ seed, features: withNeeds(PARTS, needsOf([generate(seed).page], []).features) }))
    .sort((a, b) => a.features.length - b.features.length);
  return new Set(PARTS.features.flatMap(({ name }) => forms.find((form) => form.features.includes(name))?.seed ?? []));
}

it('a script built for a generated form gives the same results as the whole one', async (test) => {
  const { visit } = await openDriver(test);
  for (const seed of askedSeeds ?? leanestSeeds())
    await test.test(`form ${seed}`, async () => {
      const form = generate(seed);
      const { result: expected } = await visit(form);
      assert.deepEqual([expected.failure, expected.noise], [undefined, []]);

      const { result } = await visit(form, 'script', { scripts: [builtFor(form)] });
      // The page that replies to the post is drawn by the server, which the markup does not say.
      const noise = result.noise.filter((line) => !/lacks: takeover\./.test(line));
      assert.deepEqual({ ...result, noise }, expected, form.page);

      const late = await visit(form, 'late script', { scripts: [builtFor(form, 'takeover')] });
      assert.deepEqual(late.result, expected, form.page);
    });
});
