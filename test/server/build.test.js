import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import { renderForm } from 'hungryform/render';
import { needsOf, withNeeds } from '../../dist/chunks/script-for-forms.js';
import { hungryform, scratchFolder } from '../support/site.js';
import { CONTACT_FORM, readmeForm } from '../support/sized-forms.js';

const PARTS = JSON.parse(readFileSync('dist/script-parts.json', 'utf8'));
const gzipped = (text) => gzipSync(text, { level: 9 }).length;

function build(pages, ...more) {
  const cwd = scratchFolder();
  const files = [pages]
    .flat()
    .map((markup, index) => (writeFileSync(join(cwd, `${index}.html`), markup), `${index}.html`));
  const { status, stdout, stderr } = hungryform(['build', ...files, ...more], { cwd });
  const listed = (title) => new RegExp(`^${title}: (.*)`, 'm').exec(stderr)?.[1].split(', ');
  return { status, script: stdout, stderr, features: listed('Features'), languages: listed('Languages') };
}

describe('the size, gzipped', () => {
  for (const [name, markup, limit] of [
    ["the README's form", readmeForm(), 44_000],
    ['a contact form', CONTACT_FORM, 47_000],
  ])
    it(`of the script for ${name} is at most ${limit} bytes, as the command says`, () => {
      const { script, stderr } = build(markup);
      assert.ok(gzipped(script) <= limit, `${gzipped(script)} bytes`);
      assert.ok(stderr.includes(`${(gzipped(script) / 1000).toFixed(1)} kB gzipped`), stderr);
      assert.doesNotMatch(script, /Did you mean|is not a whole number/);
    });

  it('of the whole script is at most 76,000 bytes', () => {
    const bytes = gzipped(readFileSync('dist/hungryform.min.js'));
    assert.ok(bytes <= 76_000, `${bytes} bytes`);
  });
});

describe('hungryform build', () => {
  it('takes the features and languages of all its files, and those that they need', () => {
    const { status, features, languages } = build([
      '<html lang="de-AT"><hf-form><hf-date-field name="a" parts></hf-date-field></hf-form>',
      '<hf-form><hf-signature-field name="a" lang="zh-TW"></hf-signature-field></hf-form><hf-form history lang="xx"></hf-form>',
    ]);
    assert.deepEqual([status, languages], [0, ['en', 'de', 'zh-Hant']]);
    assert.deepEqual(
      ['dates', 'date-parts', 'signature', 'files', 'history', 'drafts', 'combobox'].map((name) =>
        features.includes(name),
      ),
      [true, true, true, true, true, false, false],
    );
  });

  it('adds what --with names, and lists the features for a name that it does not know', () => {
    const { features, languages, script } = build('<hf-form></hf-form>', '--with', 'takeover,mistakes', '--with', 'fr');
    assert.deepEqual(
      [features.includes('takeover'), languages, script.includes('Did you mean')],
      [true, ['en', 'fr'], true],
    );
    const refused = build('<hf-form></hf-form>', '--with', 'datez');
    assert.deepEqual([refused.status, refused.script], [2, '']);
    assert.match(refused.stderr, /"datez" is neither[^]*dates +The date field/);
  });

  it('stops at a mistake, and prints no script', () => {
    const { status, script, stderr } = build(
      '<hf-form><hf-text-field name="a" dependency="b"></hf-text-field></hf-form>',
    );
    assert.deepEqual([status, script], [1, '']);
    assert.match(stderr, /0\.html:1:\d+: error: .*unknown name "b"/);
    assert.equal(hungryform(['build']).status, 2);
  });
});

describe('a form calls for', () => {
  const field = (attributes, inner = '') =>
    `<hf-form><hf-text-field name="a" ${attributes}>${inner}</hf-text-field></hf-form>`;
  for (const [feature, markup] of [
    ['own-rules', field('vegetable="potato"')],
    ['own-fields', '<hf-form><hf-star-rating name="a"></hf-star-rating></hf-form>'],
    ['uploads', '<form><input type="FILE" name="f"><hf-form></hf-form></form>'],
    ['dates', field('required-if="year(a) = 2000"')],
    [
      'arithmetic',
      '<hf-form><hf-repeat name="r"><template><hf-html dependency="1 - 1"></hf-html></template></hf-repeat></hf-form>',
    ],
    ['answers-in-text', '<hf-form><hf-radio-group name="a"><option hint="{a}">x</option></hf-radio-group></hf-form>'],
    ['rich-labels', field('', '<b slot="hint">Bold</b>')],
  ])
    it(`${feature} with ${markup}`, () => {
      assert.ok(needsOf([markup], []).features.includes(feature));
      assert.ok(!needsOf([field('')], []).features.includes(feature));
    });

  it('takeover once a server has drawn it', async () =>
    assert.ok(needsOf([await renderForm(field(''))], []).features.includes('takeover')));
});

it('no part of a script uses a name that is declared in a part which may be left out', () => {
  for (const parts of [PARTS.script, PARTS.withWording, PARTS.extras]) {
    let length = 0;
    const spans = parts.map(([features, code]) => ({ features: features.split(' '), end: (length += code.length) }));
    const featuresAt = ({ range }) => spans.find(({ end }) => range[0] < end).features;
    const linter = new Linter();
    assert.deepEqual(linter.verify(parts.map(([, code]) => code).join(''), {}), []);

    const variables = linter.getSourceCode().scopeManager.scopes.flatMap((scope) => scope.variables);
    const faults = variables.flatMap(({ name, identifiers: [declared], references }) => {
      if (!declared || featuresAt(declared).includes('')) return [];
      const users = references.flatMap(({ identifier }) => featuresAt(identifier));
      const lacksIt = (user) => !withNeeds(PARTS, [user]).some((each) => featuresAt(declared).includes(each));
      return [...new Set(users)].filter(lacksIt).map((user) => `"${user}" uses ${name} of ${featuresAt(declared)}`);
    });
    assert.deepEqual(faults, []);
  }
});
