import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv/dist/2020.js';
import { loadForm } from 'hungryform/server';
import { readFeatures } from '../../src/build/features.mjs';
import { hungryform, scratchFolder } from '../support/site.js';

const MARKUP = `<hf-form>
  <hf-combobox name="town" options="Bath, Hull"></hf-combobox>
  <hf-combobox name="towns" options="Bath, Hull" multiple></hf-combobox>
  <hf-scale-field name="score" min="-1" max="1" step="0.5" min-label="Low"></hf-scale-field>
  <hf-matrix name="grid" options="Yes, No"><hf-radio-group name="row"></hf-radio-group></hf-matrix>
  <hf-rank-field name="order" options="a, b, c"></hf-rank-field>
  <hf-signature-field name="sign"></hf-signature-field>
</hf-form>`;
const form = loadForm(MARKUP);
const png = new File(['png'], 'signature.png', { type: 'image/png' });

describe("a server, of the second script's elements", () => {
  it('reads their values, which meet the schema', async () => {
    const values = { town: 'Hull', towns: ['Bath'], score: -0.5, grid_row: 'No', order: ['c', 'a', 'b'], sign: [png] };
    const meetsSchema = new Ajv().compile(form.jsonSchema());
    const [full, empty] = [await form.validate(values), await form.validate('')];
    assert.deepEqual([full.valid, full.values, full.nested.grid, form.warnings], [true, values, { row: 'No' }, []]);
    assert.deepEqual(empty.values, { town: null, towns: [], score: null, grid_row: null, order: [], sign: [] });
    assert.deepEqual(
      [values, empty.values, { ...values, score: 2 }, { ...values, order: ['a'] }].map((each) => meetsSchema(each)),
      [true, true, false, false],
    );
    assert.deepEqual(
      full.toJSON().pages[0].elements.map(({ _type }) => _type),
      ['Combobox', 'Combobox', 'ScaleField', 'Matrix', 'RankField', 'SignatureField'],
    );
  });

  for (const [name, answer, rule] of [
    ['town', 'Ely', 'type'],
    ['town', 'Hull ', 'type'],
    ['towns', ['Bath', 'Ely'], 'type'],
    ['score', '0.25', 'type'],
    ['score', 2, 'type'],
    ['grid_row', 'Maybe', 'type'],
    ['order', ['a', 'b'], 'type'],
    ['order', ['a', 'b', 'b'], 'type'],
    ['order', ['a', 'b', 'c', 'a'], 'type'],
    ['order', ['a', 'b', 'c', 'd'], 'type'],
    ['order', 'a', 'type'],
    ['sign', 'Ana', 'type'],
    ['sign', [png, png], 'type'],
    ['sign', new File(['words'], 'a.txt', { type: 'text/plain' }), 'accept'],
  ])
    it(`refuses ${name} as ${[answer].flat().map((item) => item.name ?? item)}`, async () => {
      const { issues } = await form.validate({ [name]: answer });
      assert.deepEqual(
        issues.map((issue) => [issue.name, issue.rule]),
        [[name, rule]],
      );
    });

  it('counts Kosovo among the countries', async () => {
    const { validate } = loadForm('<hf-form><hf-combobox name="c" options-from="countries"></hf-combobox></hf-form>');
    const { valid, values } = await validate('c=XK');
    assert.deepEqual([valid, values], [true, { c: 'XK' }]);
  });

  it('wants in an order just the options that are on offer, however the post is spelt', async () => {
    const { validate } = loadForm(`<hf-form post-style="brackets"><hf-checkbox-field name="c"></hf-checkbox-field>
      <hf-rank-field name="r"><option>a</option><option dependency="c">b</option><option>z</option><option disabled>x</option></hf-rank-field></hf-form>`);
    const orderOf = async (post) => (await validate(post)).errors.r ?? (await validate(post)).values.r.join('');
    const posts = ['r[]=z&r[]=a', 'c=1&r[]=z&r[]=b&r[]=a', { r: { 0: 'z', 1: 'a' } }, 'c=1&r[]=z&r[]=a'];
    assert.deepEqual(await Promise.all(posts.map(orderOf)), [
      'za',
      'zba',
      'za',
      'Put all of these in order, each one once',
    ]);
  });

  it('prints their types, and checks their markup', () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'good.html'), MARKUP);
    writeFileSync(
      join(cwd, 'bad.html'),
      '<hf-form><hf-scale-field name="a" max="b" min-lable="x"></hf-scale-field><hf-matrix optons="a"></hf-matrix><hf-rank name="b"></hf-rank></hf-form>',
    );
    const { stdout } = hungryform(['types', 'good.html'], { cwd });
    for (const line of [
      'town: "Bath" | "Hull" | null;',
      'score: -1 | -0.5 | 0 | 0.5 | 1 | null;',
      'order: ("a" | "b" | "c")[];',
      'sign: File[];',
    ])
      assert.ok(stdout.includes(line), line);
    assert.match(
      hungryform(['check', 'bad.html'], { cwd }).stdout,
      /plain number[^]*"min-label"[^]*"options"[^]*"hf-rank-field"/,
    );
  });
});

describe('the second script', () => {
  it('is at most 13.5 kB gzipped', () => {
    const { length } = gzipSync(readFileSync('dist/hungryform-extras.min.js'), { level: 9 });
    assert.ok(length <= 13_500, `${length} bytes`);
  });

  it('can be imported where there is no DOM', async () =>
    assert.deepEqual({ ...(await import('hungryform/extras')) }, {}));

  it("compiles against the package's published types, which have no internal member", () => {
    const project = scratchFolder();
    cpSync('src/extras/styles.ts', join(project, 'extras/styles.ts'));
    for (const { name } of readFeatures().filter(({ isExtra }) => isExtra))
      cpSync(`src/features/${name}/element`, join(project, `features/${name}/element`), { recursive: true });
    const files = readdirSync(project, { recursive: true }).filter((file) => file.endsWith('.ts'));
    for (const file of files)
      writeFileSync(
        join(project, file),
        readFileSync(join(project, file), 'utf8').replace("'../../../public.js'", "'hungryform'"),
      );
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(resolve('.'), join(project, 'node_modules/hungryform'), 'junction');
    symlinkSync(resolve('node_modules/perfect-freehand'), join(project, 'node_modules/perfect-freehand'), 'junction');
    const config = {
      extends: resolve('tsconfig.json'),
      compilerOptions: { rootDir: '.', types: [] },
      files,
      include: [],
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
    const { status, stdout } = spawnSync(process.execPath, [resolve('node_modules/typescript/bin/tsc')], {
      cwd: project,
      encoding: 'utf8',
    });
    assert.deepEqual([stdout, status], ['', 0]);
  });
});
