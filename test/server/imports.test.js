import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Linter } from 'eslint';
import { importRules } from '../../.ci/import-rules.mjs';

const config = { files: ['**/*.ts'], plugins: { imports: importRules }, rules: { 'imports/table': 'error' } };

for (const [file, source, fault] of [
  ['core/plan/plan.ts', '../values/text.js', /^$/],
  ['core/plan/plan.ts', 'lit', /may import only itself/],
  ['views/look.ts', '../elements/dom/tree.js', /may import only itself, core, lit/],
  ['core/fields/index.ts', '../plan/spec.js', /may not import plan/],
  ['core/loose.ts', './values/text.js', /not a layer/],
  ['elements/behaviours/focus.ts', './sending/index.js', /do not know each other/],
  ['elements/behaviours/focus.ts', '../controller/turning.js', /only by its interface/],
  ['features/history/element.ts', '../../elements/controller/turning.js', /only by its interface/],
  ['core/rules/range.ts', '../../features/dates/meaning/index.js', /base may not import a feature/],
  ['server/judge.ts', '../generated/meanings.js', /only an entry/],
  ['features/formats/meaning.ts', '../../elements/dom/tree.js', /its meaning may import only core/],
  ['features/prefill/meaning.ts', './element.js', /may not import a feature's element/],
  ['features/formats/meaning.ts', '../dates/meaning/index.js', /does not name dates/],
  ['features/date-parts/meaning/index.ts', '../../dates/meaning/date-field.js', /^$/],
  ['features/rank/element/drag.ts', '../../../core/values/text.js', /may import only public/],
  ['core/plan/spec.ts', './plan.js', /an import circle/],
]) {
  it(`lint's verdict on ${source} in ${file} is ${fault}`, () =>
    assert.match(new Linter().verify(`import '${source}';`, config, `src/${file}`)[0]?.message ?? '', fault));
}
