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
  ['elements/rooms/history.ts', './drafts/index.js', /do not know each other/],
  ['elements/rooms/history.ts', '../controller/turning.js', /only by its interface/],
  ['core/plan/spec.ts', './plan.js', /an import circle/],
]) {
  it(`lint's verdict on ${source} in ${file} is ${fault}`, () =>
    assert.match(new Linter().verify(`import '${source}';`, config, `src/${file}`)[0]?.message ?? '', fault));
}
