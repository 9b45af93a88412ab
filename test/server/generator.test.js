import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { loadForm } from 'hungryform/server';
import { generate } from '../support/generator/generate.js';
import { postOf } from '../support/generator/post.js';

const NOT_DRAWN = {
  'HfChecked[validation]': 'It names a rule that a script defines, and a generated form is markup alone',
  'HfForm[defer-hydration]': 'The form then waits for a framework, and a generated page has none',
};

const SAMPLE = Array.from({ length: 1000 }, (_, index) => generate(index + 1));
const shareOf = (test) => SAMPLE.filter(test).length / SAMPLE.length;
const drawn = new Set(SAMPLE.flatMap(({ uses }) => [...uses]));

/**
 * Each element and attribute, with the spellings in markup that count for it. Every field inherits `maxwords`, though
 * it means nothing to most, so an inherited attribute counts once, on any of its heirs.
 */
function manifestEntries() {
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json'));
  const entries = new Map();
  for (const { name: className, tagName, attributes = [] } of modules.flatMap(
    ({ declarations = [] }) => declarations,
  )) {
    if (!tagName) continue;
    entries.set(tagName, [tagName]);
    for (const { name, inheritedFrom } of attributes) {
      const key = `${inheritedFrom?.name ?? className}[${name}]`;
      entries.set(key, [...(entries.get(key) ?? []), `${tagName}[${name}]`]);
    }
  }
  return [...entries];
}

/** The words in code type in the first column of the manual's table that has this heading. */
function listedIn(file, heading) {
  const rows = readFileSync(file, 'utf8').split(`\n| ${heading} |`)[1].split('\n\n')[0].split('\n').slice(2);
  return rows.flatMap((row) => [...row.split('|')[1].matchAll(/`([\w-]+)/g)].map(([, word]) => word));
}

describe('the generator of forms', () => {
  it('draws every element and attribute of the manifest, but for those listed with a reason', () => {
    const missing = manifestEntries().filter(([, spellings]) => !spellings.some((each) => drawn.has(each)));
    assert.deepEqual(missing.map(([key]) => key).sort(), Object.keys(NOT_DRAWN).sort());
  });

  it('draws every filter, format and function of the manual, and what an option takes', () => {
    const all = SAMPLE.map(({ markup }) => markup).join('');
    const patterns = [
      ...listedIn('docs/rules.md', 'Filter').map((name) => `filters="[a-z ]*${name}`),
      ...listedIn('docs/rules.md', 'Format').map((name) => `format="${name}"`),
      ...listedIn('docs/conditions.md', 'Function').map((name) => `\\b${name}\\(`),
      ...'value label selected disabled hidden disabled-if dependency hint exclusive'
        .split(' ')
        .map((name) => `<option[^>]* ${name}[ =>]`),
      ...['<optgroup', 'slot="label"', 'slot="hint"', '\\{q\\d+\\}', '<template>', '<fieldset disabled>'],
      ...['<p>\n<hf-form', '<form ', '<hf-form[^>]* lang=', '-field[^>]* lang='],
    ];
    assert.deepEqual(
      patterns.filter((pattern) => !new RegExp(pattern).test(all)),
      [],
    );
  });

  it('draws forms that load with no mistake, and with no warning but the one about a disabled fieldset', () => {
    const warningsOf = (page) => loadForm(page).warnings.filter((warning) => !warning.includes('<fieldset> disabled'));
    for (const { seed, page } of SAMPLE.slice(0, 300)) assert.deepEqual(warningsOf(page), [], `seed ${seed}: ${page}`);
  });

  it('draws both forms that use few features and forms that use many', () => {
    assert.ok(shareOf(({ uses }) => uses.size <= 16) > 0.15);
    assert.ok(shareOf(({ uses }) => uses.size >= 50) > 0.15);
  });

  it('gives the same for a seed, also where a setting of the form is replaced', () => {
    for (const form of SAMPLE.slice(0, 50)) {
      assert.deepEqual(generate(form.seed), form);
      const { markup, answers } = generate(form.seed, { name: 'other' });
      assert.deepEqual([markup, answers], [form.markup.replace('"drawn"', '"other"'), form.answers]);
    }
  });

  it('draws posts that are valid and posts that are not', async () => {
    let valid = 0;
    for (const form of SAMPLE.slice(0, 200)) valid += (await loadForm(form.page).validate(postOf(form))).valid;
    assert.ok(valid > 50 && valid < 150, `${valid} of 200 are valid`);
  });
});
